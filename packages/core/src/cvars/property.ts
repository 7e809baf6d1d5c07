import type { Choice } from './layers';

/** The property of a live object that `expose` reads and writes. The game may write it too. */
export class ExposedProperty {
  readonly #object: Record<PropertyKey, unknown>;
  readonly #key: PropertyKey;
  #lastGiven: Choice | undefined;

  constructor(object: object, key: PropertyKey) {
    this.#object = object as Record<PropertyKey, unknown>;
    this.#key = key;
  }

  /** The choice that the console last wrote to it. `undefined` for none, or for the code's default. */
  get lastGiven() {
    return this.#lastGiven;
  }

  isSameAs(other: ExposedProperty): boolean {
    return this.#object === other.#object && this.#key === other.#key;
  }

  read(): unknown {
    return this.#object[this.#key];
  }

  /** Throws if the object refuses. */
  write(value: unknown, choice: Choice | undefined) {
    // A vector is frozen, and the game may go on to change its own in place.
    this.#object[this.#key] = Array.isArray(value) ? [...value] : value;
    this.#lastGiven = choice;
  }
}
