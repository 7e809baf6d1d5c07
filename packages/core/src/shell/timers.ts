import type { Actor } from '../access/actor';
import { quote } from '../syntax/quote';
import type { StartStatements, TimerKind } from './code-timers';
import type { Countdown, Countdowns } from './countdowns';
import { Job, type Jobs } from './jobs';
import type { Runner } from './runner';

interface Needs {
  countdowns: Countdowns;
  jobs: Jobs;
  runner: Runner;
  user(): Actor;
}

export interface Timer {
  kind: TimerKind;
  seconds: number;
  body: string;
  actor: Actor;
  creator?: Job;
}

/** Timers of statements. Each is a job, and so is each of its firings. */
export function createTimers({ countdowns, jobs, runner, user }: Needs) {
  const running = new WeakMap<Job, { kind: TimerKind; countdown: Countdown }>();

  function start({ kind, seconds, body, actor, creator }: Timer, onEnd?: () => void): Job {
    const origin = { kind: 'timer', ...(actor.peer && { peer: actor.peer.name }) } as const;
    const timer = new Job(`${kind} ${seconds} ${quote(body)}`, actor, creator);
    jobs.makeRoom(timer);
    function fire() {
      if (kind === 'after') jobs.remove(timer);
      const fired = runner.start(body, { actor, origin, timer });
      if (kind === 'after') void fired.then(onEnd);
    }
    const owner = actor.byGame ? 'game' : 'user';
    const countdown = countdowns.start(seconds, kind === 'every', fire, owner);
    timer.onCancel.add(() => {
      countdown.stop();
      jobs.remove(timer);
      onEnd?.();
    });
    running.set(timer, { kind, countdown });
    jobs.add(timer);
    return timer;
  }

  /** For a game's code. Cancelling it also ends a firing that is waiting. */
  const startForCode: StartStatements = (what, onEnd) => {
    const timer = start({ ...what, actor: { ...user(), byGame: true } }, onEnd);
    return () => {
      timer.cancel();
      runner.cancelAll((job) => job.timer === timer);
    };
  };

  return { start, startForCode, of: (job: Job) => running.get(job) };
}
export type Timers = ReturnType<typeof createTimers>;
