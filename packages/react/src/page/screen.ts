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

/** Under this width there is no room to float. */
export const PHONE_WIDTH = 600;

/** Whether the pointer is a finger. */
export const isTouchScreen = () => !!window.matchMedia?.('(pointer: coarse)').matches;

/** A small touch screen, held either way. The page's height is not asked, since a keyboard can change it. */
export const isPhone = () =>
  isTouchScreen() && Math.min(readScreen().width, screen.width, screen.height) < PHONE_WIDTH;
