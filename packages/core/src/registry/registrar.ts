import type { CommandOutput, CommandSpec } from '../commands/command';
import type { Cvar, CvarOptions } from '../cvars/cvar';
import type { On } from '../events/events';
import type { Disposable } from '../registration/registration';
import type { ArgumentTypes } from '../values/arguments';
import type { ValueType } from '../values/value-type';
import type { Watch } from '../watches/watches';

/** Runs code in another language. A returned value is printed. */
export type Evaluate = (code: string, out: CommandOutput) => unknown;

/** The ways to register things, on a console or on one of its scopes. */
export interface Registrar {
  /** Registers a cvar of the given type. */
  cvar<T>(
    name: string,
    initial: NoInfer<T>,
    options: CvarOptions<NoInfer<T>> & { type: ValueType<T> },
  ): Cvar<T>;
  /** Registers a cvar that is one of a list. */
  cvar<const T extends string>(
    name: string,
    initial: NoInfer<T>,
    options: CvarOptions<NoInfer<T>> & { options: readonly T[] },
  ): Cvar<T>;
  /** Registers a bool cvar. */
  cvar(name: string, initial: boolean, options?: CvarOptions<boolean> & Inferred): Cvar<boolean>;
  /** Registers a float cvar. For whole numbers give `type: t.int()`. */
  cvar(name: string, initial: number, options?: CvarOptions<number> & Inferred): Cvar<number>;
  /** Registers a string cvar. */
  cvar(name: string, initial: string, options?: CvarOptions<string> & Inferred): Cvar<string>;
  /** Registers a cvar that reads and writes a property of a live object. A direct write sends no event. */
  expose<Target extends object, Key extends keyof Target>(
    name: string,
    object: Target,
    key: Key,
    options?: CvarOptions<Target[Key]> & {
      type?: ValueType<unknown>;
      options?: readonly Target[Key][];
    },
  ): Cvar<Target[Key]>;
  /** Registers a command. The types of what `run` receives come from `args`. */
  command<Types extends ArgumentTypes = Record<never, never>>(
    name: string,
    spec: CommandSpec<Types>,
  ): Disposable;
  /** Shows a live value on the overlay. Without a getter, it shows the last point pushed. */
  watch(name: string, getter?: () => unknown): Watch;
  /** Puts a language behind `script_<name>`, and behind `script` if it is the first. */
  addScriptVm(name: string, evaluate: Evaluate): Disposable;
  /** Listens to an event. Returns the remover. */
  on: On;
  /** A group of registrations that go together, such as a scene's. */
  scope(): Scope;
}

interface Inferred {
  type?: undefined;
  options?: undefined;
}

/** `dispose` removes all that was registered through it. */
export interface Scope extends Registrar, Disposable {}
