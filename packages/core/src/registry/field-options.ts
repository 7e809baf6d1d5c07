import type { CvarOptions } from '../cvars/cvar';
import type { Described } from '../registration/registration';
import type { ValueType } from '../values/value-type';

/** What an engine's vector or colour has, so that `expose` changes it in place. */
export type VectorOrColor = { x: number; y: number } | { r: number; g: number; b: number };

/** The value of a vector or a colour that is exposed: its numbers, frozen. */
export type Snapshot<Held> = 0 extends 1 & Held
  ? Held
  : Readonly<
      Pick<
        Held,
        keyof Held & (Held extends { r: number } ? 'r' | 'g' | 'b' | 'a' : 'x' | 'y' | 'z')
      >
    >;

/** What `expose` takes beside a name, an object and a key. */
export type ExposeOptions<Held> = CvarOptions<Held> & {
  type?: ValueType<unknown>;
  /** The values that it may take, as a list or by label. */
  options?: readonly Held[] | Readonly<Record<string, Held>>;
};

type OptionsOfField<Held> = Held extends (...args: never[]) => unknown
  ? Described
  : Held extends VectorOrColor
    ? ExposeOptions<Snapshot<Held>> | FieldOptions<Held>
    : Held extends readonly unknown[]
      ? ExposeOptions<Held>
      : Held extends object
        ? FieldOptions<Held> | (ExposeOptions<Held> & ({ type: unknown } | { options: unknown }))
        : never;

/** What `exposeAll` takes for each field: its options, those of a nested object's fields, or `false` to leave it out. */
export type FieldOptions<Target> = {
  [Key in keyof Target]?:
    | false
    | ([Target[Key]] extends [object] ? OptionsOfField<Target[Key]> : ExposeOptions<Target[Key]>);
} & { [path: `${string}.${string}`]: false | ExposeOptions<never> | ExposeOptions<unknown> };
