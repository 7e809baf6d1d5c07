import { listen } from './listen';

/** Unknown until a press is heard. */
let byTouch: boolean | undefined;

/** Whether the user's last press was with a finger or a pen. Before any, whether it is likely to be. */
export const isUsingTouch = () => byTouch ?? !!window.matchMedia?.('(pointer: coarse)').matches;

/** Keeps `isUsingTouch` true to life. Returns the function that stops it. */
export function watchPresses(win: Window): () => void {
  return listen(
    win,
    {
      pointerdown({ pointerType }) {
        byTouch = pointerType !== 'mouse';
      },
      keydown() {
        byTouch = false;
      },
    },
    { capture: true, passive: true },
  );
}
