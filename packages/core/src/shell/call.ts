import type { Actor, Origin } from '../access/actor';
import type { Events } from '../events/events';
import type { Logger, LogLevel, LogMessage } from '../log/entry';
import type { CommandOutput, ExecuteResult } from '../registry/specs';
import type { Context, Run } from './run';
import type { Runner } from './runner';

export interface CallNeeds {
  runner: Runner;
  events: Events;
  format(args: readonly unknown[]): LogMessage;
}

/**
 * One statement while it runs: the `out` that a command receives. Its functions are made on demand
 * and bound, so that they cost nothing unused and can be passed around.
 */
export class Call implements CommandOutput {
  readonly #needs: CallNeeds;
  readonly #context: Context;
  readonly #run: Run;
  /** The first error that it printed. */
  failure?: string;
  /** The result of its last `execute`, whose output has been printed already. */
  nested?: ExecuteResult;

  constructor(
    needs: CallNeeds,
    readonly argv: string[],
    readonly raw: string,
    context: Context,
    run: Run,
  ) {
    this.#needs = needs;
    this.#context = context;
    this.#run = run;
  }

  /** What the built-ins need beyond a host's command. */
  static inside(out: CommandOutput): Context & { run: Run } {
    const { actor, origin, depth } = (out as Call).#context;
    return { actor, origin, depth, run: (out as Call).#run };
  }

  #print(message: LogMessage) {
    if (message.level === 'error') this.failure ??= message.text;
    this.#needs.runner.print(this.#run, message, this.#context);
  }

  #method(level: LogLevel): Logger[LogLevel] {
    return (...args) => this.#print({ ...this.#needs.format(args), level });
  }

  get debug() {
    return this.#method('debug');
  }
  get info() {
    return this.#method('info');
  }
  get warn() {
    return this.#method('warn');
  }
  get error() {
    return this.#method('error');
  }
  get write() {
    return (message: LogMessage) =>
      this.#print({ ...message, ...this.#needs.format([message.text]) });
  }
  get emit() {
    return (name: string, data?: unknown) => this.#needs.events.emit('emit', { name, data });
  }
  get execute() {
    return (text: string) =>
      this.#needs.runner
        .nest(this.#run, String(text), this.#context)
        .then((result) => (this.nested = result));
  }
  get signal() {
    return this.#run.job.signal;
  }
  get origin(): Origin {
    return this.#context.origin;
  }
  get access(): Actor['access'] {
    return this.#context.actor.access;
  }
}
