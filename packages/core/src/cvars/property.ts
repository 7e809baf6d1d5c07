import type { HostType } from '../values/host-type';
import { type Fields, type FieldsType, snapshotOf } from '../values/object-types';
import type { Choice } from './layers';

/** The object and key that were given to `expose`. */
export interface Target {
  object: object;
  key: PropertyKey;
}

/** The property of a live object that `expose` reads and writes. The game may write it too. */
export class ExposedProperty {
  readonly #object: Record<PropertyKey, unknown>;
  readonly #key: PropertyKey;
  /** For a vector or a colour, whose object stays and has these changed. */
  readonly #fields: readonly string[] | undefined;
  /** A tuple is frozen, and the game may go on to change its own in place. */
  readonly #copiesArrays: boolean;
  #snapshot: Fields | undefined;
  #lastGiven: Choice | undefined;

  constructor({ object, key }: Target, type: HostType | FieldsType) {
    this.#object = object as Record<PropertyKey, unknown>;
    this.#key = key;
    this.#fields = 'fields' in type ? type.fields : undefined;
    this.#copiesArrays = type.name !== 'enum';
  }

  /** The choice that the console last wrote to it. `undefined` for none, or for the code's default. */
  get lastGiven() {
    return this.#lastGiven;
  }

  get target(): Target {
    return { object: this.#object, key: this.#key };
  }

  isSameAs(other: ExposedProperty): boolean {
    const isHeldAlike = this.#fields?.join() === other.#fields?.join();
    return this.#object === other.#object && this.#key === other.#key && isHeldAlike;
  }

  /** A snapshot is the same object until a field changes. */
  read(): unknown {
    const held = this.#object[this.#key];
    const fields = this.#fields;
    if (!fields) return held;
    const last = this.#snapshot;
    const isCurrent =
      last && fields.every((field) => Object.is(last[field], (held as Fields)[field]));
    if (!isCurrent) this.#snapshot = snapshotOf(held, fields);
    return this.#snapshot;
  }

  /** Throws if the object refuses. */
  write(value: unknown, choice: Choice | undefined) {
    if (this.#fields) this.#writeFields(value as Fields);
    else this.#object[this.#key] = this.#copiesArrays && Array.isArray(value) ? [...value] : value;
    this.#lastGiven = choice;
  }

  #writeFields(value: Fields) {
    const held = this.#object[this.#key] as object;
    Object.assign(held, value);
    // A getter may hand out a copy, as KAPLAY's and PlayCanvas's do, which then has to be handed back.
    if (this.#object[this.#key] !== held) this.#object[this.#key] = held;
  }
}
