import { realTime } from '@tilde-console/core';
import { windowOf } from '../page/elements';
import type { Pane } from './pane';

/** Between one frame and two at 60 Hz. */
const FLOOD_INTERVAL_MS = 25;

/**
 * Draws a pane as its log changes. While each drawing replaces every row, which no one can read, it
 * skips frames and leaves their time to the game. Returns the function that stops it.
 */
export function paceDrawing(pane: Pane): () => void {
  const { model } = pane;
  const win = windowOf(pane.scroller);
  let replacedAt = -Infinity;
  let cancelFrame: (() => void) | undefined;

  function draw() {
    cancelFrame?.();
    // The event for a scroll may come after this frame's lines, which would then undo it.
    pane.scrollbar.takeInScroll();
    const replacesEveryRow =
      model.place.following && model.countUnseen() * pane.lineHeight > pane.height;
    if (replacesEveryRow) {
      const now = realTime.now();
      if (now - replacedAt < FLOOD_INTERVAL_MS) {
        cancelFrame = realTime.inNextFrame(draw, win);
        return;
      }
      replacedAt = now;
    }
    pane.render();
  }

  const stop = model.subscribe(draw);
  return () => {
    stop();
    cancelFrame?.();
  };
}
