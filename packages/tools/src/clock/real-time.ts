/**
 * The one way in which a tool reads real time. Whatever replaces the page's clocks, as to pause a
 * game, must point these members at the originals.
 */
export const realTime = {
  /** Milliseconds since the page began. */
  now: (): number => performance.now(),
  /** Milliseconds since 1970. */
  date: (): number => Date.now(),

  /** Calls `work` in the next animation frame. Returns the function that cancels it. */
  inNextFrame(work: () => void): () => void {
    const request = requestAnimationFrame(work);
    return () => cancelAnimationFrame(request);
  },

  /** Calls `work` later. Returns the function that cancels it. */
  after(milliseconds: number, work: () => void): () => void {
    const timer = setTimeout(work, milliseconds);
    return () => clearTimeout(timer);
  },
};
