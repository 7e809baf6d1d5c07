/** How real time becomes game frames. */
export interface Pace {
  timescale: number;
  /** Fixed steps a second, or 0. */
  framerate: number;
  maxStep: number;
}

/** For rounding: sixty sixtieths must make sixty steps. */
const SLACK = 1e-6;

/** The length of a frame that `step` runs. */
export const stepOf = ({ framerate }: Pace) => 1 / (framerate || 60);

/**
 * Turns real time into frames. What a real frame has over `maxStep` is dropped, and less than one
 * fixed step is ever carried over, so a game that cannot keep up slows down and owes nothing.
 */
export function createPacer() {
  /** In steps, so that a change of the rate leaves no debt. */
  let carried = 0;

  return function take(realSeconds: number, pace: Pace): { count: number; seconds: number } {
    const { timescale, framerate, maxStep } = pace;
    const passed = Math.min(realSeconds, maxStep) * timescale;
    if (!framerate) {
      // A game that is sped up takes more steps, not longer ones than it can bear.
      const count = passed && Math.max(1, Math.ceil(passed / maxStep - SLACK));
      return { count, seconds: count && passed / count };
    }
    const due = carried + passed * framerate;
    const count = Math.floor(due + SLACK);
    carried = due - count;
    return { count, seconds: stepOf(pace) };
  };
}
