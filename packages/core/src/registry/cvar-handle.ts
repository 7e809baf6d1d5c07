import type { Changes } from './changes';
import type { CvarEntry, CvarSpec } from './entries';
import type { Cvar } from './specs';

/** A class, so that all handles have one shape and the engine inlines `value`. `declare` keeps fields out of the bundle. */
export class CvarHandle<T> implements Cvar<T> {
  readonly #cvar: CvarEntry;
  declare readonly name: string;
  // Own functions, so that they can be passed as callbacks.
  declare readonly set: Cvar<T>['set'];
  declare readonly reset: Cvar<T>['reset'];
  declare readonly subscribe: Cvar<T>['subscribe'];

  constructor(
    cvar: CvarEntry,
    spec: CvarSpec,
    changes: Changes,
    readonly dispose: () => void,
  ) {
    this.#cvar = cvar;
    this.name = spec.name;
    this.set = (value) => changes.fromCode(cvar, { value });
    this.reset = () => changes.fromCode(cvar);
    this.subscribe = (listener) => spec.listeners!.add(listener as never);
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
    return this.#cvar.setBy;
  }
}

/** The handle of `expose`, which reads through to the live object. */
export class ExposedHandle<T> extends CvarHandle<T> {
  readonly #target: NonNullable<CvarSpec['target']>;

  constructor(cvar: CvarEntry, spec: CvarSpec, changes: Changes, dispose: () => void) {
    super(cvar, spec, changes, dispose);
    this.#target = spec.target!;
  }

  override get value() {
    return this.#target[0][this.#target[1]] as T;
  }
}
