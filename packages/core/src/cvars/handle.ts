import type { Cvar } from './cvar';
import type { CvarEntry } from './entry';
import type { ExposedProperty } from './property';

/** A handle's functions. They are its own, so that they can be passed as callbacks. */
export type HandleFunctions<T> = Pick<Cvar<T>, 'name' | 'set' | 'reset' | 'subscribe' | 'dispose'>;

/** A class, so that all handles have one shape and the engine inlines `value`. */
export class CvarHandle<T> implements Cvar<T> {
  readonly #cvar: CvarEntry;
  readonly name: string;
  readonly set: Cvar<T>['set'];
  readonly reset: Cvar<T>['reset'];
  readonly subscribe: Cvar<T>['subscribe'];
  dispose: Cvar<T>['dispose'];

  constructor(cvar: CvarEntry, functions: HandleFunctions<T>) {
    this.#cvar = cvar;
    this.name = functions.name;
    this.set = functions.set;
    this.reset = functions.reset;
    this.subscribe = functions.subscribe;
    this.dispose = functions.dispose;
  }

  get value() {
    return this.#cvar.value as T;
  }
  get defaultValue() {
    return this.#cvar.spec.default as T;
  }
  get pending() {
    return this.#cvar.pending?.value as T | undefined;
  }
  get setBy() {
    return this.#cvar.choice.by;
  }
}

/** The handle of `expose`, which reads through to the live object. */
export class ExposedHandle<T> extends CvarHandle<T> {
  readonly #property: ExposedProperty;

  constructor(cvar: CvarEntry, functions: HandleFunctions<T>, property: ExposedProperty) {
    super(cvar, functions);
    this.#property = property;
  }

  override get value() {
    return this.#property.read() as T;
  }
}
