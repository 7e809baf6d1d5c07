import { createFrameTask } from '../platform/frames';

/** Calls what waits for frames or for a time. With `auto`, it asks for frames while anything waits. */
export function createClock(auto: boolean) {
  const waiters = new Set<() => void>();
  const frames = createFrameTask(tick);
  let ticking = false;

  function tick() {
    if (ticking) return;
    ticking = true;
    // A copy, so that what starts to wait in this frame is first called in the next.
    for (const waiter of [...waiters]) if (waiters.has(waiter)) waiter();
    ticking = false;
    if (auto && waiters.size) frames.request();
  }

  /** Calls `waiter` each frame until the returned function is called. */
  function eachFrame(waiter: () => void): () => void {
    waiters.add(waiter);
    if (auto) frames.request();
    return () => {
      waiters.delete(waiter);
      if (!waiters.size) frames.cancel();
    };
  }
  return { tick, eachFrame };
}
export type Clock = ReturnType<typeof createClock>;
