import type { Access, Origin } from '../access/actor';
import type { Logger, LogMessage } from '../log/entry';
import type { CancelSignal } from '../platform/globals';
import type { ArgumentTypes, ArgumentValues } from '../values/arguments';

/** What every registration returns. */
export interface Disposable {
  /** Takes this registration back, and no other. Calling it again does nothing. */
  dispose(): void;
}

interface Described {
  /** One sentence for suggestions and `help`. */
  help?: string;
  /** What follows the name, such as `<item> [count]`. Generated if absent. */
  usage?: string;
  /** `FCVAR` flags, combined with `|`. */
  flags?: number;
}

export interface CvarOptions<T> extends Described {
  /** A number set outside `min` and `max` is clamped. */
  min?: number;
  max?: number;
  /** For editors only. */
  step?: number;
  /** Called after each change, a saved value that applies at registration included. */
  onChange?(value: T, previous: T): void;
  /** Return `false`, or the reason as text, to refuse a value. */
  validate?(value: T): boolean | string | void;
}

/** A handle on a cvar, for the game's own code. */
export interface Cvar<T> extends Disposable {
  readonly name: string;
  /** As cheap as a field read. */
  readonly value: T;
  readonly defaultValue: T;
  /** A user's change to a LATCH cvar, waiting for `con.applyLatched()`. */
  readonly pending: T | undefined;
  readonly setBy: Origin;
  /** Not gated, and saved if ARCHIVE. A value that the type refuses is logged as an error. */
  set(value: T): void;
  /** Goes back to what the defaults cfg set, or else to `defaultValue`. */
  reset(): void;
  /** Returns the unsubscriber. */
  subscribe(listener: (value: T, previous: T) => void): () => void;
}

/** How a job ended. */
export interface ExecuteResult {
  /** No statement failed, and the job was not cancelled. */
  ok: boolean;
  /** The text of every entry that the statements printed, errors aside. */
  output: string[];
  errors: string[];
}

/** A running command's view of the console. `error` makes the command fail. */
export interface CommandOutput extends Logger {
  write(message: LogMessage): void;
  /** Sends an `emit` event: a result for code, where the log is for people. */
  emit(name: string, data?: unknown): void;
  /** The arguments, without the command's name. */
  readonly argv: readonly string[];
  /** The arguments as written. */
  readonly raw: string;
  /** Aborted when the job is cancelled. */
  readonly signal: CancelSignal;
  readonly origin: Origin;
  readonly access: Access;
  /** Runs statements with the caller's access, output, cancellation and loop limits. */
  execute(text: string): Promise<ExecuteResult>;
}

export interface CommandSpec<Types extends ArgumentTypes = ArgumentTypes> extends Described {
  /** The arguments in order. Without it, any are taken. */
  args?: Types;
  /** Takes the whole rest of its line as one argument, semicolons and comments included. */
  rawLine?: boolean;
  /** May be async. A returned value is printed. */
  run(args: ArgumentValues<Types>, out: CommandOutput): unknown;
}
