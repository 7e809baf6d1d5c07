import { listen } from './listen';

const FINGERS = 3;
/** Fingers that land further apart in time than this are more likely play: a stick and two buttons. */
const WITHIN_MS = 150;

/** Calls `onToggle` for a three-finger tap. Returns the function that stops it. */
export function attachToggleGesture(win: Window, onToggle: (event: Event) => void): () => void {
  let firstTouchAt = 0;

  function touchstart(event: TouchEvent) {
    const { touches, changedTouches, timeStamp } = event;
    if (touches.length === changedTouches.length) firstTouchAt = timeStamp;
    if (touches.length === FINGERS && timeStamp - firstTouchAt < WITHIN_MS) onToggle(event);
  }

  return listen(win, { touchstart }, { capture: true, passive: true });
}
