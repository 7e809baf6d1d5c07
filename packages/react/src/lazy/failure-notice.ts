import { createPlate, styled } from './plate';

/** Says that the windows did not load. Returns the function that removes it. */
export function showFailure(parent: HTMLElement, onRetry: () => void): () => void {
  const { plate } = createPlate('load-failure', 'alert', 'The console could not be loaded.');
  const button = styled('button', 'control');
  button.type = 'button';
  button.textContent = 'Try again';
  button.addEventListener('click', onRetry);
  // The game keeps the focus, and so its binds.
  plate.addEventListener('mousedown', (event) => event.preventDefault());
  plate.append(button);
  parent.append(plate);
  return () => plate.remove();
}
