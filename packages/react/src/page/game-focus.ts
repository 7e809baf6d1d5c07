import { deepest } from './elements';
import { bareFullscreen, coverBareFullscreen } from './fullscreen';
import { listen, together } from './listen';
import { freePointer, type RelockOptions, relockPointer } from './pointer-lock';

export interface GameFocusOptions {
  pointerLock: RelockOptions;
  /** A bare canvas has gone fullscreen over the open console, which can then take no input. */
  onShutOut(): void;
}

/**
 * Takes the pointer and the screen from the game, for a console that opens over it. Returns the
 * function that gives them back, with the focus.
 */
export function borrowGameFocus(getOptions: () => GameFocusOptions): () => void {
  const focusedBefore = deepest('activeElement');
  const allowRelock = freePointer();
  const screen = coverBareFullscreen();
  const stopListening = listen(document, {
    fullscreenchange() {
      if (bareFullscreen()) getOptions().onShutOut();
    },
  });

  function giveBack() {
    if (!focusedBefore?.closest('.tilde')) focusedBefore?.focus({ preventScroll: true });
    relockPointer(() => getOptions().pointerLock);
  }

  return together(allowRelock, stopListening, () => screen.uncover(giveBack));
}
