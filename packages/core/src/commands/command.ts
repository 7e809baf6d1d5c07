import type { Access, Origin } from '../access/actor';
import type { Logger, LogMessage } from '../log/entry';
import type { CancelSignal } from '../platform/globals';
import { type Described, Registered, type Registration } from '../registration/registration';
import type { ArgumentTypes, ArgumentValues } from '../values/arguments';
import type { CodeCompleter } from './code-completion';

/** How a job ended. */
export interface ExecuteResult {
  /** No statement failed, and the job was not cancelled. */
  ok: boolean;
  /** The text of every entry that the statements printed, errors aside. */
  output: string[];
  errors: string[];
  /** With the option `data`: what the last command returned, or the value of a cvar that was named alone. */
  value?: unknown;
  /** With the option `data`: what the commands gave to `out.emit`, in order. */
  emitted?: { name: string; data: unknown }[];
  /** Some of `value` or `emitted` was left out: it was too large, or could not cross a link. */
  cut?: true;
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

/** What `command` takes beside a name. */
export interface CommandSpec<Types extends ArgumentTypes = ArgumentTypes> extends Described {
  /** The arguments in order. Without it, any are taken. */
  args?: Types;
  /** Takes the whole rest of its line as one argument, semicolons and comments included. */
  rawLine?: boolean;
  /**
   * For a command whose first argument says what to set: whether that is where a PROTECTED cvar keeps
   * its value. The other arguments are then masked. It is asked about lines that may never run.
   */
  isProtectedTarget?(firstArgument: string): boolean;
  /**
   * Whether a call acts on the game, so that a recording notes it. By default a game's commands do,
   * and a tool's do not.
   */
  affectsGame?: boolean | ((argv: readonly string[]) => boolean);
  /** May be async. A returned value is printed. */
  run(args: ArgumentValues<Types>, out: CommandOutput): unknown;
}

export interface CommandRegistration extends CommandSpec, Registration {
  /** For another engine's spelling of a built-in: the name in events, so that a listener which refuses one refuses both. */
  standsFor?: string;
  /** It is the `+x` of a `con.action`. */
  action?: boolean;
  /** For a `rawLine` that is code. */
  completeCode?: CodeCompleter;
}

export class CommandEntry extends Registered<CommandRegistration> {
  readonly kind = 'command';
}
