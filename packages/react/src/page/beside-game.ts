import { encloses, isTextField, targetOf } from './elements';
import { listen } from './listen';

/**
 * For what stays on screen while the game is played. A control in `root` that is used with the mouse
 * hands the focus straight back, so the game keeps its keys and binds. A field keeps the focus, and so
 * does a control that is reached by keyboard. Returns the function that stops it.
 */
export function leaveFocusWithGame(root: HTMLElement): () => void {
  let focusedBefore: HTMLElement | undefined;

  function focusin(event: FocusEvent) {
    const control = targetOf(event);
    const from = (event.relatedTarget ?? undefined) as HTMLElement | undefined;
    if (!encloses(root, from)) focusedBefore = from;
    if (isTextField(control) || control.matches(':focus-visible')) return;

    // The binds let go when they hear the focus enter a console.
    event.stopPropagation();
    control.blur();
    focusedBefore?.focus({ preventScroll: true });
  }

  return listen(root, { focusin });
}
