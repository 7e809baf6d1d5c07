import { realTime } from '@tilde-console/core';
import { windowOf } from '../page/elements';
import { listen, together } from '../page/listen';
import { comparePositions } from '../state/log-line';
import { type Hit, hitTest, unitAt } from './hit-test';
import type { Pane } from './pane';

/** Pixels a frame that the view scrolls, for each pixel that a drag is past its edge. */
const EDGE_SPEED = 0.6;

/** How far `at` is outside a span: negative before it, and zero inside it. */
const overshoot = (at: number, low: number, high: number) =>
  Math.min(at - low, 0) + Math.max(at - high, 0);

/**
 * Selects from a press until its release. The drag is ours, because the browser's would run out of
 * the pane, and loses its anchor when that row is recycled. Returns the function that ends it early.
 */
export function startDragSelection(pane: Pane, press: MouseEvent, pressed: Hit): () => void {
  const { scroller, model, selection } = pane;
  const win = windowOf(scroller);
  const clicks = press.detail;
  const anchor = press.shiftKey ? model.selection?.anchor : undefined;
  const [start, end] = anchor ? [anchor, anchor] : unitAt(pressed, clicks);
  const wasFollowing = model.place.following;
  let pointer = press;
  let cancelFrame: (() => void) | undefined;

  function extendToPointer() {
    const hit = hitTest(pane, pointer);
    if (!hit) return;
    const [from, to] = unitAt(hit, clicks);
    if (comparePositions(from, start) < 0) selection.set(end, from);
    else selection.set(start, to);
  }

  function scrollAtEdges() {
    const box = scroller.getBoundingClientRect();
    const pastSide = overshoot(pointer.clientX, box.left, box.right);
    const pastEnd = overshoot(pointer.clientY, box.top, box.bottom);
    if (pastSide) scroller.scrollLeft += pastSide * EDGE_SPEED;
    if (pastEnd) pane.scrollBy(pastEnd * EDGE_SPEED);
    extendToPointer();
    cancelFrame = realTime.inNextFrame(scrollAtEdges, win);
  }

  function mousemove(move: MouseEvent) {
    pointer = move;
    extendToPointer();
  }

  function mouseup() {
    stop();
    if (wasFollowing && selection.isEmpty()) model.place.following = true;
    pane.render();
  }

  const stopListening = together(
    listen(win, { mousemove, mouseup }, { capture: true }),
    listen(win, { blur: mouseup }),
  );

  function stop() {
    stopListening();
    cancelFrame?.();
    pane.held = false;
  }

  pane.held = true;
  model.place.following = false;
  scrollAtEdges();
  return stop;
}
