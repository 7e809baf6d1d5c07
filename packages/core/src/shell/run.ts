import type { Actor } from '../access/actor';
import { scrubMessage } from '../access/scrub';
import type { ExecuteResult } from '../commands/command';
import { messageOf } from '../inspect/message-of';
import { LINE_COST, MAX_NESTING } from '../limits';
import type { LogMessage } from '../log/entry';
import type { IsRawLine, Statement } from '../syntax/reader';
import { Budget } from './budget';
import { TooMuch } from './errors';
import { calledFrom, type Context, Frame, type FrameOptions } from './frame';
import type { Job, Jobs } from './jobs';
import { Transcript } from './transcript';

export type OnEnd = (result: ExecuteResult) => void;

/** One statement, with where it runs. */
export interface Step {
  statement: Statement;
  context: Context;
  run: Run;
  builtInsOnly?: boolean;
}

/** What all the runs of one console share. */
export interface Machine {
  jobs: Jobs;
  /** The runs on the JavaScript stack, outermost first. */
  active: Run[];
  isRawLine: IsRawLine;
  /** Runs one statement. What it throws fails that statement. */
  dispatch(step: Step): void;
  format(args: readonly unknown[]): LogMessage;
  /** Shows a message to an actor. */
  show(message: LogMessage, actor: Actor): void;
  /** Runs text as a job of its own. */
  startJob(text: string, how: Context & { onEnd: OnEnd }): Promise<ExecuteResult>;
}

function located(message: LogMessage, { origin }: Context): LogMessage {
  const isProblem = message.level === 'error' || message.level === 'warn';
  if (!origin.file || !isProblem) return message;
  return { ...message, text: `${origin.file}:${origin.line}: ${message.text}`, spans: undefined };
}

/**
 * A stack of texts with one result, which runs synchronously until something holds it. A job has
 * one, and one more for each `out.execute`.
 */
export class Run {
  readonly #machine: Machine;
  readonly #context: Context;
  readonly #parent: Run | undefined;
  readonly #frames: Frame[] = [];
  readonly #transcript = new Transcript();
  /** How many things it waits for. */
  #holds = 0;
  #ended = false;
  #stopsAtError = false;
  #onEnd?: OnEnd;
  /** How deep its current statement is. */
  depth: number;

  constructor(
    machine: Machine,
    readonly job: Job,
    context: Context,
    parent?: Run,
  ) {
    this.#machine = machine;
    this.#context = context;
    this.#parent = parent;
    this.depth = context.depth;
  }

  /** `prepare` gives it its first work. `onEnd` is called before anyone who awaits the result. */
  launch(prepare: () => void, onEnd: OnEnd): Promise<ExecuteResult> {
    return new Promise((resolve) => {
      this.#onEnd = (result) => {
        resolve(result);
        onEnd(result);
      };
      if (this.job.cancelled) return this.#end();
      this.job.onCancel.add(this.#end);
      try {
        prepare();
      } catch (error) {
        this.fail(error, this.#context);
      }
      this.#advance();
    });
  }

  /** Puts text ahead of all that is left to run. */
  include(text: string, context: Context, options: FrameOptions = {}) {
    if (context.depth > MAX_NESTING) {
      throw new TooMuch(
        `Stopped: more than ${MAX_NESTING} levels of nesting. A loop needs a "wait", and must call itself last.`,
      );
    }
    if (options.stopsAtError) this.#stopsAtError = true;
    this.#frames.push(new Frame(text, context, options));
  }

  /** Suspends the run until the returned function is called. */
  hold(): () => void {
    this.#holds++;
    return () => {
      this.#holds--;
      if (!this.#holds && !this.#ended) this.#advance();
    };
  }

  /** `out.execute`: part of the same job, which waits for it. After its end, a job of its own. */
  nest(text: string, caller: Context, onEnd: OnEnd, options: FrameOptions = {}) {
    if (this.#ended && !this.job.cancelled)
      return this.#machine.startJob(text, { ...caller, ...options, onEnd });
    const context = calledFrom(caller);
    const nested = new Run(this.#machine, this.job, context, this);
    const resume = this.hold();
    return nested.launch(
      () => nested.include(text, context, options),
      (result) => {
        onEnd(result);
        resume();
      },
    );
  }

  /** After a `wait`, the job's own limits start afresh. */
  rest() {
    this.job.budget = new Budget();
    this.#frames.forEach((frame, index) => frame.moveTo(this.#context.depth + index));
    this.#transcript.trim();
    this.#parent?.rest();
  }

  /** Prints a message, if the job can pay for it. */
  print(message: LogMessage, context: Context) {
    const { budget, meter } = this.job;
    const { text, detail = '', spans = [] } = message;
    const cost = LINE_COST * (1 + spans.length) + text.length + detail.length;
    budget.chargeOutput(cost);
    if (!meter || (!budget.stopped && meter.chargeOutput(cost))) this.#show(message, context);
    else if (!this.#ended)
      this.fail(new TooMuch('Stopped: your commands printed too much.'), context);
  }

  /** An `out` that was kept may emit after the result was given. */
  emitted(name: string, data: unknown, context: Context) {
    if (!this.#ended) this.job.data?.emit(name, data, context.secrets);
  }

  /** Fails the current statement. `TooMuch` also ends the job, and those that it runs inside. */
  fail(error: unknown, context: Context) {
    if (this.job.cancelled) return;
    const reason = messageOf(error);
    const message: LogMessage = { ...this.#machine.format([reason]), level: 'error' };
    if (!(error instanceof TooMuch)) return this.print(message, context);
    this.#show(message, context);
    for (const { job } of [this, ...this.#machine.active]) job.stop(reason);
  }

  #show(given: LogMessage, context: Context) {
    const message = located(scrubMessage(given, context.secrets), context);
    this.#record(message.text, message.level === 'error');
    this.#machine.show(message, context.actor);
  }

  #record(text: string, isError: boolean) {
    if (this.#ended) return;
    this.#transcript.add(text, isError);
    if (isError && this.#stopsAtError) this.#frames.length = 0;
    if (this.#parent) this.#parent.#record(text, isError);
  }

  #advance() {
    const { active, jobs } = this.#machine;
    if (active.includes(this)) return;
    active.push(this);
    while (!this.#ended && !this.#holds && this.#frames.length) this.#runNext();
    active.pop();
    if (!this.#holds) return this.#end();
    if (this.#ended || this.#parent) return;
    // A peer may have many jobs waiting, each with all that it has printed.
    if (this.job.meter) this.#transcript.trim();
    jobs.add(this.job);
  }

  #runNext() {
    const frame = this.#frames.at(-1)!;
    const statement = frame.next(this.#machine.isRawLine);
    // Dropped before its last statement runs, so that a loop with a `wait` never grows the stack.
    if (frame.isDone()) this.#frames.pop();
    if (!statement) return frame.options.onEmpty?.();
    const context = frame.contextOf(statement);
    const { onStatement, builtInsOnly } = frame.options;
    this.depth = context.depth;
    try {
      this.job.spendOn(() => {
        onStatement?.(statement);
        this.#machine.dispatch({ statement, context, run: this, builtInsOnly });
      });
    } catch (error) {
      this.fail(error, context);
    }
  }

  readonly #end = () => {
    if (this.#ended) return;
    const { job } = this;
    this.#ended = true;
    job.onCancel.delete(this.#end);
    const result = this.#transcript.toResult(job.cancelled ? job.reason : undefined);
    this.#onEnd?.(job.data && !this.#parent ? job.data.addTo(result) : result);
  };
}
