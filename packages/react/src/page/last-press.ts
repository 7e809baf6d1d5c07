import { joinRouter } from './key-router';
import { listen, together } from './listen';

/** Unknown until a press is heard. */
let byTouch: boolean | undefined;

/** Whether the user's last press was with a finger or a pen. Before any, whether it is likely to be. */
export const isUsingTouch = () => byTouch ?? !!window.matchMedia?.('(pointer: coarse)').matches;

/** Keeps `isUsingTouch` true to life. Returns the function that stops it. */
export function watchPresses(win: Window): () => void {
  function pointerdown({ pointerType }: PointerEvent) {
    byTouch = pointerType !== 'mouse';
  }

  /** A hotkey that takes nothing, since the router keeps the console's keys from other listeners. */
  function hotkey() {
    byTouch = false;
    return false;
  }

  return together(
    listen(win, { pointerdown }, { capture: true, passive: true }),
    joinRouter(win, 'hotkey', hotkey),
  );
}
