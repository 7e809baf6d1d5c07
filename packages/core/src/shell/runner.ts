import { type Actor, type Origin, reaches } from '../access/actor';
import type { CancelSignal } from '../platform/globals';
import type { Gesture } from '../tuning/edits';
import type { Effects } from './effects';
import type { Context, FrameOptions } from './frame';
import { JobData } from './job-data';
import { Job } from './jobs';
import { type Machine, type OnEnd, Run } from './run';

interface Needs extends Omit<Machine, 'active' | 'startJob'> {
  /** Whoever sits at this console. */
  user(): Actor;
  effects: Effects;
}

export interface Start extends FrameOptions {
  actor: Actor;
  origin: Origin;
  secrets?: readonly string[];
  gesture?: Gesture;
  signal?: CancelSignal;
  /** The timer that is firing. */
  timer?: Job;
  /** Its result also has what was returned and emitted. */
  data?: boolean;
  onEnd?: OnEnd;
}

/** Gives a new job's run its first work. */
type Prepare = (run: Run, context: Context) => void;

/** Starts and cancels jobs. */
export function createRunner({ user, effects, ...needs }: Needs) {
  const { jobs } = needs;
  const active: Run[] = [];
  const machine: Machine = { ...needs, active, startJob: start };

  /** An `out` that a command kept must not outlast the access that it was made with. */
  function asOfNow(actor: Actor): Actor {
    const { access } = user();
    return actor.peer || reaches(access, actor.access) ? actor : { ...actor, access };
  }

  /** Starts a job that `jobs` lists as `label`. */
  function startWith(label: string, how: Start, prepare: Prepare) {
    const { origin, secrets = [], gesture, signal, timer } = how;
    const actor = effects.starter(asOfNow(how.actor), origin);
    const outer = active.at(-1);
    const job = new Job(label, actor, timer ?? outer?.job);
    job.timer = timer;
    if (how.data) job.data = new JobData(actor);
    if (outer && !timer) job.budget = outer.job.budget;

    const cancel = () => job.cancel();
    if (signal?.aborted || actor.peer?.gone || job.budget.stopped) cancel();
    signal?.addEventListener('abort', cancel);

    const onEnd: OnEnd = (result) => {
      signal?.removeEventListener('abort', cancel);
      jobs.remove(job);
      how.onEnd?.(result);
    };
    const context = { actor, origin, secrets, gesture, depth: outer ? outer.depth + 1 : 0 };
    const run = new Run(machine, job, context);
    return run.launch(() => prepare(run, context), onEnd);
  }

  function start(text: string, how: Start) {
    const label = how.isFile ? how.origin.file! : text;
    return startWith(label, how, (run, context) => run.include(text, context, how));
  }

  function cancelAll(chosen: (job: Job) => boolean = () => true) {
    for (const { job } of active) if (chosen(job)) job.cancel();
    jobs.cancel(chosen);
  }

  /** Whether a statement of the job is on the JavaScript stack. */
  const isRunning = (job: Job) => active.some((run) => run.job === job);

  return { start, startWith, cancelAll, isRunning };
}
export type Runner = ReturnType<typeof createRunner>;
