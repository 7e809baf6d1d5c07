import type { Actor } from '../access/actor';
import { MAX_JOBS } from '../limits';
import { type CancelSignal, globals } from '../platform/globals';

/** One submit, `execute`, key press, timer or timer firing. */
export class Job {
  /** Given when the job first waits, so that the ids which users type stay small. */
  id = 0;
  cancelled = false;
  /** What its result says if it is cancelled. */
  reason = 'Cancelled.';
  /** What it has done since its last `wait`. Shared with jobs that it starts meanwhile. */
  spent: { statements: number; unknownNames: number; stopped?: boolean } = {
    statements: 0,
    unknownNames: 0,
  };
  /** The job that all this began with. */
  readonly family: object;
  /** The timer whose firing this is. */
  timer?: Job;
  readonly onCancel = new Set<() => void>();
  #controller?: InstanceType<typeof globals.AbortController>;

  constructor(
    readonly label: string,
    readonly actor: Actor,
    creator?: Job,
  ) {
    this.family = creator?.family ?? {};
  }

  get signal(): CancelSignal {
    this.#controller ??= new globals.AbortController();
    if (this.cancelled) this.#controller.abort();
    return this.#controller.signal;
  }

  cancel() {
    if (this.cancelled) return;
    this.cancelled = true;
    this.#controller?.abort();
    for (const end of [...this.onCancel].reverse()) end();
  }
}

/** The jobs that are waiting: for a frame, a time or an async command. */
export function createJobs() {
  const waiting = new Set<Job>();
  let lastId = 0;

  function cancel(chosen: (job: Job) => boolean): number {
    const jobs = [...waiting].filter(chosen);
    for (const job of jobs) job.cancel();
    return jobs.length;
  }

  return {
    waiting: waiting as ReadonlySet<Job>,
    cancel,
    /** Throws if there are too many, after cancelling the kin that most likely made them. */
    makeRoom(job: Job) {
      if (waiting.size < MAX_JOBS || waiting.has(job)) return;
      cancel((other) => other.family === job.family);
      throw new TooMuch(
        `Stopped: more than ${MAX_JOBS} timers and waiting jobs. "cancel" ends them.`,
      );
    },
    add(job: Job) {
      job.id ||= ++lastId;
      waiting.add(job);
    },
    remove: (job: Job) => void waiting.delete(job),
  };
}
export type Jobs = ReturnType<typeof createJobs>;

/** A limit was passed. It ends the whole job, where any other error ends one statement. */
export class TooMuch extends Error {}
