import type { CommandOutput } from '../commands/command';
import type { Disposable } from '../registration/registration';
import { Call } from './call';

/** The handle of `addGameClock`. */
export interface GameClock extends Disposable {
  /** A game frame of this length has run. The timers that it makes due fire now. */
  tick(seconds: number): void;
  /**
   * For a command that holds its job over game frames: the job's limits start afresh, as after a
   * `wait`. Returns the milliseconds to hold it besides, so that a peer stays within its time.
   */
  rest(out: CommandOutput): number;
}

export function restJob(out: CommandOutput): number {
  const run = Call.runOf(out);
  run.rest();
  return run.job.meter?.timeToRecover() ?? 0;
}
