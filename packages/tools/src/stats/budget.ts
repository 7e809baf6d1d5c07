const REFRESH_RATES = [60, 75, 90, 120, 144, 165, 240, 360];
/** A browser does not tell the screen's rate, but this many frames in a row cannot outrun it. */
const RUN_FRAMES = 30;
const TOLERANCE = 1.05;

/** The time that one frame has on this screen, from the fastest run of frames so far. */
export function createScreenBudget() {
  let rate = 60;
  let frames = 0;
  let elapsed = 0;
  return {
    milliseconds: () => 1000 / rate,
    addFrame(milliseconds: number) {
      frames++;
      elapsed += milliseconds;
      if (frames < RUN_FRAMES) return;
      const reached = (1000 * frames * TOLERANCE) / elapsed;
      rate = Math.max(rate, ...REFRESH_RATES.filter((each) => each <= reached));
      frames = 0;
      elapsed = 0;
    },
  };
}
