/** What `addRecorder` takes. */
export interface RecorderOptions {
  /** The statements that put the game in a known state, such as `map start`. */
  restart?: string;
  /** The watches that depend on real time, such as `fps`. Nothing is asserted of them. */
  ignore?: readonly string[];
  /** How many frames lie between one set of assertions and the next. 60 by default. */
  interval?: number;
  /** The flags of its commands. DEVELOPMENTONLY by default. */
  flags?: number;
}

export function checkOptions(time: unknown, { restart, ignore, interval }: RecorderOptions) {
  const refuse = (problem: string) => {
    throw new Error(`addRecorder: ${problem}.`);
  };
  if (!time || typeof time !== 'object' || !('onFrame' in time))
    refuse('give it the handle of addGameTime, as in addRecorder(con, time)');
  if (restart !== undefined && typeof restart !== 'string')
    refuse('restart must be statements, such as "map start"');
  if (
    ignore !== undefined &&
    !(Array.isArray(ignore) && ignore.every((n) => typeof n === 'string'))
  )
    refuse('ignore must be a list of the names of watches');
  if (interval !== undefined && !(Number.isInteger(interval) && interval > 0))
    refuse(`interval must be a whole number of frames from 1 up, not ${String(interval)}`);
}
