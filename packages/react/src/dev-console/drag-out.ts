import { windowOf } from '../page/elements';
import { listen } from '../page/listen';

/** A place on the screen. */
export interface Point {
  x: number;
  y: number;
}

/** How far up or down a tab is dragged before it comes loose. */
const TEAR_DISTANCE = 24;

/**
 * Follows a press on a tab, and reports each move once it has left the row. The tab is then gone,
 * so `holder`, which stays, takes the pointer.
 */
export function followDragOut(
  press: PointerEvent,
  holder: HTMLElement,
  onMove: (pointer: Point) => void,
) {
  // A popped-out console's pointer is not over the page that the window would be in.
  if (press.button !== 0 || windowOf(holder) !== window) return;
  let loose = false;

  function pointermove({ pointerId, clientX: x, clientY: y }: PointerEvent) {
    if (pointerId !== press.pointerId) return;
    loose ||= Math.abs(y - press.clientY) > TEAR_DISTANCE;
    if (!loose || !holder.isConnected) return;
    holder.setPointerCapture(pointerId);
    onMove({ x, y });
  }

  function end({ pointerId }: PointerEvent) {
    if (pointerId === press.pointerId) stop();
  }

  const stop = listen(
    window,
    { pointermove, pointerup: end, pointercancel: end },
    { capture: true },
  );
}
