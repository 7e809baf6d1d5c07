import { realTime } from '@tilde-console/core';

const MAX_ALIKE = 5;
const ALIKE_FORGOTTEN_MS = 60_000;
const MAX_IN_RUN = 500;
const RUN_ENDED_MS = 5000;
const MAX_SUBJECTS = 1000;

interface Streak {
  count: number;
  lastAt: number;
}

function extended(streak: Streak | undefined, endedAfterMs: number): Streak {
  const now = realTime.now();
  const goesOn = streak && now - streak.lastAt < endedAfterMs;
  return { count: goesOn ? streak.count + 1 : 1, lastAt: now };
}

/**
 * A sink that sends the log over a failing network would make a line of each failure, and a failure of
 * each line. Its timers hide that cause, so the loop is ended by logging only so many.
 */
export function createFailureLimit() {
  const streaks = new Map<string, Streak>();
  let run: Streak | undefined;

  return {
    /** Counts a failure. Gives what to add to its line, or nothing if it is not to be logged. */
    admit(subject: string): string | undefined {
      const streak = extended(streaks.get(subject), ALIKE_FORGOTTEN_MS);
      streaks.delete(subject);
      streaks.set(subject, streak);
      if (streaks.size > MAX_SUBJECTS) streaks.delete(streaks.keys().next().value!);
      if (streak.count > MAX_ALIKE) return undefined;

      run = extended(run, RUN_ENDED_MS);
      if (run.count > MAX_IN_RUN) return undefined;
      if (run.count === MAX_IN_RUN) return ' [no more failures are logged until they pause]';
      return streak.count === MAX_ALIKE ? ' [not logged again while it keeps failing]' : '';
    },
    succeeded(subject: string) {
      streaks.delete(subject);
    },
  };
}
