import { listen, together } from './listen';

/** A scale over this is a pinch zoom, and not rounding. */
const ZOOMED = 1.01;

/** The part of the page that can be seen, which an on-screen keyboard makes smaller. */
export function readScreen() {
  const { height = innerHeight, offsetTop = 0, scale = 1 } = window.visualViewport ?? {};
  // A pinch zoom shrinks the visual viewport too, and a window should then hold still.
  return {
    width: document.documentElement.clientWidth || innerWidth,
    height: height * scale,
    top: scale > ZOOMED ? 0 : offsetTop,
  };
}

/** Calls `onChange` when `readScreen` may give something new. Returns the function that stops it. */
export function watchScreen(onChange: () => void): () => void {
  return together(
    listen(window, { resize: onChange }),
    listen(window.visualViewport ?? window, { resize: onChange, scroll: onChange }),
  );
}
