import type { Actor } from '../access/actor';
import { MAX_JOBS } from '../limits';
import { type CancelSignal, globals } from '../platform/globals';
import { Budget } from './budget';
import { TooMuch } from './errors';
import type { JobData } from './job-data';
import { PeerMeter } from './peer-meter';

/** One submit, `execute`, key press, timer or timer firing. */
export class Job {
  /** Given when the job first waits, so that the ids which users type stay small. */
  id = 0;
  cancelled = false;
  /** What its result says if it is cancelled. */
  reason = 'Cancelled.';
  budget = new Budget();
  /** For a peer's job. */
  readonly meter: PeerMeter | undefined;
  /** The job that all this began with. */
  readonly family: object;
  /** The timer whose firing this is. */
  timer?: Job;
  /** For a job that was asked for data. */
  data?: JobData;
  /** For a key's job: the names whose statements it leaves out, in lower case. */
  skips?: ReadonlySet<string>;
  readonly onCancel = new Set<() => void>();
  #controller?: InstanceType<typeof globals.AbortController>;

  constructor(
    readonly label: string,
    readonly actor: Actor,
    creator?: Job,
  ) {
    this.family = creator?.family ?? {};
    this.meter = actor.peer && PeerMeter.of(actor.peer);
  }

  get signal(): CancelSignal {
    this.#controller ??= new globals.AbortController();
    if (this.cancelled) this.#controller.abort();
    return this.#controller.signal;
  }

  /** Runs one statement, and charges for it. Throws instead if the job, or its peer, has spent too much. */
  spendOn(statement: () => void) {
    this.budget.chargeStatement();
    if (this.meter) this.meter.time(statement);
    else statement();
  }

  /** Ends a job that has passed a limit, and the timer that would start it again. */
  stop(reason: string) {
    this.budget.stopped = true;
    if (!this.cancelled) this.reason = reason;
    this.timer?.cancel();
    this.cancel();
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
    remove(job: Job) {
      waiting.delete(job);
    },
  };
}
export type Jobs = ReturnType<typeof createJobs>;
