import { type Actor, type Origin, reaches } from '../access/actor';
import { messageOf } from '../inspect/message-of';
import { MAX_STATEMENTS } from '../limits';
import type { LogMessage } from '../log/entry';
import type { CancelSignal } from '../platform/globals';
import type { ExecuteResult } from '../registry/specs';
import type { IsRawLine, Statement } from '../syntax/reader';
import { Job, type Jobs, TooMuch } from './jobs';
import { type Context, Run } from './run';

interface Needs {
  jobs: Jobs;
  isRawLine: IsRawLine;
  user(): Actor;
  /** Runs one statement. What it throws fails that statement. */
  dispatch(statement: Statement, context: Context, run: Run): void;
  format(args: readonly unknown[]): LogMessage;
  /** Shows a message to an actor. */
  show(message: LogMessage, actor: Actor): void;
}

export interface Start {
  actor: Actor;
  origin: Origin;
  signal?: CancelSignal;
  /** The timer that is firing. */
  timer?: Job;
  /** Sees each statement of the text itself, before it runs. */
  onStatement?(statement: Statement): void;
  onEnd?(): void;
}

/** Runs jobs statement by statement: synchronously, until something holds them. */
export function createRunner({ jobs, isRawLine, user, dispatch, format, show }: Needs) {
  /** The runs on the JavaScript stack, and how deep each one's current statement is. */
  const active: { run: Run; depth: number }[] = [];

  function print(run: Run, message: LogMessage, { actor, origin }: Context) {
    const { level } = message;
    const located = origin.file && (level === 'error' || level === 'warn');
    const text = located ? `${origin.file}:${origin.line}: ${message.text}` : message.text;
    run.record(text, level === 'error');
    show(located ? { ...message, text, spans: undefined } : message, actor);
  }

  function fail(run: Run, error: unknown, context: Context) {
    if (run.job.cancelled) return;
    print(run, { ...format([messageOf(error)]), level: 'error' }, context);
    if (!(error instanceof TooMuch)) return;
    for (const { job } of [run, ...active.map((outer) => outer.run)]) {
      job.spent.stopped = true;
      if (!job.cancelled && job !== run.job) job.reason = messageOf(error);
      job.timer?.cancel();
      job.cancel();
    }
  }

  function advance(run: Run) {
    if (active.some((outer) => outer.run === run)) return;
    const current = { run, depth: run.depth };
    active.push(current);
    for (let frame; !run.ended && !run.holds && (frame = run.frames.at(-1));) {
      const statement = frame.reader.next(isRawLine);
      // Dropped before its last statement runs, so that a loop with a `wait` never grows the stack.
      if (frame.reader.done()) run.frames.pop();
      if (!statement) continue;
      const { actor, origin, depth } = frame;
      const context = frame.isFile
        ? { actor, depth, origin: { ...origin, line: statement.line } }
        : frame;
      current.depth = depth;
      try {
        if (++run.job.spent.statements > MAX_STATEMENTS) {
          throw new TooMuch(
            `Stopped: more than ${MAX_STATEMENTS.toLocaleString('en')} statements without a "wait".`,
          );
        }
        frame.onStatement?.(statement);
        dispatch(statement, context, run);
      } catch (error) {
        fail(run, error, context);
      }
    }
    active.pop();
    if (!run.holds) run.onEnd?.();
    else if (!run.ended && !run.parent) jobs.add(run.job);
  }

  /** Suspends a run until the returned function is called. */
  function hold(run: Run): () => void {
    run.holds++;
    return () => {
      if (!--run.holds && !run.ended) advance(run);
    };
  }

  /** `prepare` gives the run its first work. */
  function launch(run: Run, context: Context, prepare: (run: Run) => void, onEnd?: () => void) {
    const { job, result } = run;
    return new Promise<ExecuteResult>((resolve) => {
      const end = (run.onEnd = () => {
        if (run.ended) return;
        if (job.cancelled && result.ok) Object.assign(result, { ok: false, errors: [job.reason] });
        run.ended = true;
        job.onCancel.delete(end);
        resolve(result);
        onEnd?.();
      });
      job.onCancel.add(end);
      if (job.cancelled) return end();
      try {
        prepare(run);
      } catch (error) {
        fail(run, error, context);
      }
      advance(run);
    });
  }

  /** Starts a job from text, or from a function that fills its run. */
  function start(label: string, how: Start, prepare?: (run: Run, context: Context) => void) {
    const { origin, signal, timer } = how;
    // An `out` that a command kept must not outlast the access that it was made with.
    const lapsed = !how.actor.peer && !reaches(user().access, how.actor.access);
    const actor = lapsed ? { ...how.actor, ...user() } : how.actor;
    // A job that a command starts counts against that command's limits, or a loop could hide in it.
    const outer = active.at(-1);
    const job = new Job(label, actor, timer ?? outer?.run.job);
    job.timer = timer;
    if (outer && !timer) job.spent = outer.run.job.spent;
    const cancel = () => job.cancel();
    if (signal?.aborted || actor.peer?.gone || job.spent.stopped) cancel();
    signal?.addEventListener('abort', cancel);

    const context = { actor, origin, depth: outer ? outer.depth + 1 : 0 };
    const fill = (run: Run) => {
      if (prepare) return prepare(run, context);
      run.include(label, context);
      run.frames[0]!.onStatement = how.onStatement;
    };
    return launch(new Run(job, context.depth), context, fill, () => {
      signal?.removeEventListener('abort', cancel);
      jobs.remove(job);
      how.onEnd?.();
    });
  }

  /** `out.execute`: part of the caller's job, which waits for it. */
  function nest(parent: Run, text: string, caller: Context): Promise<ExecuteResult> {
    if (parent.ended && !parent.job.cancelled) return start(text, caller);
    const context = { ...caller, depth: caller.depth + 1 };
    const run = new Run(parent.job, context.depth, parent);
    return launch(run, context, () => run.include(text, context), hold(parent));
  }

  function cancelAll(chosen: (job: Job) => boolean = () => true) {
    for (const { run } of active) if (chosen(run.job)) run.job.cancel();
    jobs.cancel(chosen);
  }

  return { start, nest, hold, print, fail, cancelAll };
}
export type Runner = ReturnType<typeof createRunner>;
