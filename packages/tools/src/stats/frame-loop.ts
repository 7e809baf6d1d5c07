import { realTime } from '@tilde-console/core';

interface FrameListener {
  onFrame(milliseconds: number): void;
  /** Time has passed that was no frame: before the first one, or in a hidden tab. */
  onGap(): void;
}

/** Measures each animation frame. Returns the function that stops it. */
export function followFrames({ onFrame, onGap }: FrameListener): () => void {
  // A worker has frames, but no document.
  const page = globalThis.document as Document | undefined;
  let last: number | undefined;
  let cancel = realTime.inNextFrame(step);

  // The clock, not the frame's timestamp: that may be from before the work that delayed the frame.
  function step() {
    cancel = realTime.inNextFrame(step);
    const start = last;
    last = realTime.now();
    if (start === undefined || page?.hidden) onGap();
    else onFrame(last - start);
  }

  function forgetLast() {
    last = undefined;
  }

  page?.addEventListener('visibilitychange', forgetLast);
  return () => {
    cancel();
    page?.removeEventListener('visibilitychange', forgetLast);
  };
}
