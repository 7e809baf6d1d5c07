import { scrub } from '../access/scrub';
import type { CommandOutput, ExecuteResult } from '../commands/command';
import type { Events } from '../events/events';
import type { Logger, LogLevel, LogMessage } from '../log/entry';
import type { Context } from './frame';
import type { Run } from './run';

export interface CallNeeds {
  events: Events;
  format(args: readonly unknown[]): LogMessage;
}

export interface CallFacts {
  argv: readonly string[];
  raw: string;
  context: Context;
  run: Run;
}

/**
 * One statement while it runs: the `out` that a command receives. Its functions are made on demand
 * and bound, so that they cost nothing unused and can be passed around. The static members are for
 * the shell and the built-ins, and out of a game's reach.
 */
export class Call implements CommandOutput {
  readonly argv: readonly string[];
  readonly raw: string;
  readonly #needs: CallNeeds;
  #context: Context;
  readonly #run: Run;
  /** The first error that it, or what it executed, printed. */
  #failure: string | undefined;
  #lastResult: ExecuteResult | undefined;
  #unfinishedRuns = 0;
  #onFinished: (() => void) | undefined;
  #failListeners: (() => void)[] | undefined;

  constructor(needs: CallNeeds, { argv, raw, context, run }: CallFacts) {
    this.#needs = needs;
    this.argv = argv;
    this.raw = raw;
    this.#context = context;
    this.#run = run;
  }

  static contextOf = (out: CommandOutput): Context => (out as Call).#context;
  static runOf = (out: CommandOutput): Run => (out as Call).#run;

  /** From now on, what it executes is the game's own doing. */
  static handToGame(out: CommandOutput) {
    const context = Call.contextOf(out);
    (out as Call).#context = { ...context, actor: { ...context.actor, byGame: true } };
  }

  static onFail(out: CommandOutput, listener: () => void) {
    const call = out as Call;
    call.#failListeners = [...(call.#failListeners ?? []), listener];
  }

  static tellOfFailure(call: Call) {
    for (const listener of call.#failListeners ?? []) listener();
  }

  /** Whether a value is the result of the call's own `execute`, whose output has been printed already. */
  static isOwnResult = (call: Call, value: unknown) => value === call.#lastResult;

  /** Calls `listener` with the call's first error, once all that it executed has ended too. */
  static whenFinished(call: Call, listener: (failure: string | undefined) => void) {
    call.#onFinished = () => listener(call.#failure);
    call.#finishIfIdle();
  }

  #finishIfIdle() {
    const onFinished = this.#onFinished;
    if (this.#unfinishedRuns || !onFinished) return;
    this.#onFinished = undefined;
    onFinished();
  }

  #print(message: LogMessage) {
    if (message.level === 'error') this.#failure ??= scrub(message.text, this.#context.secrets);
    this.#run.print(message, this.#context);
  }

  #method(level: LogLevel): Logger[LogLevel] {
    return (...args) => this.#print({ ...this.#needs.format(args), level });
  }

  #execute(text: string): Promise<ExecuteResult> {
    this.#unfinishedRuns++;
    return this.#run.nest(text, this.#context, (result) => {
      this.#lastResult = result;
      this.#failure ??= result.errors[0];
      this.#unfinishedRuns--;
      this.#finishIfIdle();
    });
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
    return (name: string, data?: unknown) => {
      this.#run.emitted(name, data, this.#context);
      this.#needs.events.emit('emit', { name, data });
    };
  }
  get execute() {
    return (text: string) => this.#execute(String(text));
  }
  get signal() {
    return this.#run.job.signal;
  }
  get origin() {
    return this.#context.origin;
  }
  get access() {
    return this.#context.actor.access;
  }
}

/** On whose behalf a built-in runs. */
export const actorOf = (out: CommandOutput) => Call.contextOf(out).actor;
