import type { Action, ActionOptions } from '../commands/action';
import type { CodeCompleter } from '../commands/code-completion';
import type { CommandOutput, CommandSpec } from '../commands/command';
import type { Cvar, CvarOptions } from '../cvars/cvar';
import type { On } from '../events/events';
import type { Disposable, Placement } from '../registration/registration';
import type { ArgumentTypes } from '../values/arguments';
import type { Vec2, Vec3 } from '../values/types';
import type { ValueType } from '../values/value-type';
import type { Watch } from '../watches/watches';
import type { ExposeOptions, FieldOptions, Snapshot, VectorOrColor } from './field-options';

/** Runs code in another language. A returned value is printed. */
export interface Evaluate {
  (code: string, out: CommandOutput): unknown;
  /** Gives the prompt its suggestions for this language. */
  complete?: CodeCompleter;
}

/** The ways to register things, on a console or on one of its scopes. */
export interface Registrar {
  /** Registers a cvar of the given type. */
  cvar<T>(
    name: string,
    initial: NoInfer<T>,
    options: CvarOptions<NoInfer<T>> & { type: ValueType<T> },
  ): Cvar<T>;
  /** Registers a cvar that is one of a list. */
  cvar<const T extends string | number>(
    name: string,
    initial: NoInfer<T>,
    options: CvarOptions<NoInfer<T>> & { options: readonly T[] },
  ): Cvar<T>;
  /** Registers a cvar with labelled values. Users see, type and save the label, and code gets the value. */
  cvar<const Labels extends Readonly<Record<string, unknown>>>(
    name: string,
    initial: NoInfer<Labels[keyof Labels]>,
    options: CvarOptions<NoInfer<Labels[keyof Labels]>> & { options: Labels },
  ): Cvar<Labels[keyof Labels]>;
  /** Registers a bool cvar. */
  cvar(name: string, initial: boolean, options?: CvarOptions<boolean> & Inferred): Cvar<boolean>;
  /** Registers a float cvar. For whole numbers give `type: t.int()`. */
  cvar(name: string, initial: number, options?: CvarOptions<number> & Inferred): Cvar<number>;
  /** Registers a string cvar. */
  cvar(name: string, initial: string, options?: CvarOptions<string> & Inferred): Cvar<string>;
  /** Registers a cvar that changes a live vector or colour in place. Its values are frozen snapshots. */
  expose<Target extends Readonly<Record<Key, VectorOrColor>>, Key extends keyof Target>(
    name: string,
    object: Target,
    key: Key,
    options?: CvarOptions<Snapshot<Target[Key]>> & {
      type?: ValueType<Vec2> | ValueType<Vec3> | ValueType<string>;
      options?: undefined;
    },
  ): Cvar<Snapshot<Target[Key]>>;
  /** Registers a cvar that reads and writes a property of a live object. A direct write sends no event. */
  expose<Target extends object, Key extends keyof Target>(
    name: string,
    object: Target,
    key: Key,
    options?: ExposeOptions<Target[Key]>,
  ): Cvar<Target[Key]>;
  /**
   * Exposes every own field that has an editor, as `prefix` and its key. A plain nested object is a
   * subgroup, and a function a command. `each` has options by field, and `shared` those for all.
   */
  exposeAll<Target extends object>(
    prefix: string,
    object: Target,
    each?: FieldOptions<NoInfer<Target>>,
    shared?: Pick<CvarOptions<unknown>, 'group' | 'pinned' | 'flags' | 'onChange' | 'onCommit'>,
  ): Disposable;
  /** Registers a command. The types of what `run` receives come from `args`. */
  command<Types extends ArgumentTypes = Record<never, never>>(
    name: string,
    spec: CommandSpec<Types>,
  ): Disposable;
  /** Registers `+name` and `-name` for keys, sticks and cfgs to run, and gives the state that they make. */
  action(name: string, options?: ActionOptions): Action;
  /** Shows a live value on the overlay, or if pinned in the Tweaks window. Without a getter, it shows the last point pushed. */
  watch(name: string, getter?: () => unknown, options?: Placement): Watch;
  /** Puts a language behind `script_<name>`, and behind `script` if it is the first. */
  addScriptVm(name: string, evaluate: Evaluate): Disposable;
  /**
   * Runs statements, or calls a function, once after `seconds`, unless it or its scope has ended by
   * then. It counts the same time as the `after` command.
   */
  after(seconds: number, work: string | (() => unknown)): Disposable;
  /** The same, again and again. */
  every(seconds: number, work: string | (() => unknown)): Disposable;
  /** Listens to an event. Returns the remover. */
  on: On;
  /**
   * A group of registrations that go together, such as a scene's. With a `key`, it first disposes of
   * the earlier scope with that key: a module that is hot-reloaded replaces what it registered.
   */
  scope(key?: string): Scope;
}

export interface Inferred {
  type?: undefined;
  options?: undefined;
}

/** `dispose` removes all that was registered through it. */
export interface Scope extends Registrar, Disposable {
  /** Calls `cleanUp` when the scope ends, for what was started beside its names. */
  onDispose(cleanUp: () => void): void;
}
