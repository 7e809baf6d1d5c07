import type { Cvar, CvarOptions, ValueType } from '@tilde-console/core';
import { useState } from 'react';
import { useConsole } from './provider';
import { useBeforePaint, useLatest } from './use-latest';

type Plain = boolean | number | string;
/** The options of `con.cvar`, with the default as `value`. */
interface Detailed extends CvarOptions<never> {
  value: unknown;
  type?: ValueType<unknown>;
  options?: readonly string[];
}

/** Cvars by name: each a default, or the options of `con.cvar` with the default as `value`. */
export type CvarSchema = Record<string, Plain | Detailed>;

type Widened<T> = T extends boolean
  ? boolean
  : T extends number
    ? number
    : T extends string
      ? string
      : T;
type ValueOf<Item> = Item extends { type: ValueType<infer T> }
  ? T
  : Item extends { options: readonly (infer Option)[] }
    ? Option
    : Widened<Item extends { value: infer T } ? T : Item>;

/** What `useCvars` gives for a schema. */
export type CvarValues<Schema> = { -readonly [Name in keyof Schema]: ValueOf<Schema[Name]> };

const detailed = (item: Plain | Detailed): Detailed =>
  typeof item === 'object' ? item : { value: item };
const mapValues = <From, To>(
  record: Record<string, From>,
  change: (value: From, name: string) => To,
) => Object.fromEntries(Object.entries(record).map(([name, value]) => [name, change(value, name)]));

/** Registers cvars while the component is mounted, and gives their values. */
export function useCvars<const Schema extends CvarSchema>(schema: Schema): CvarValues<Schema> {
  const con = useConsole();
  const latest = useLatest<CvarSchema>(schema);
  const [values, setValues] = useState<Record<string, unknown>>();
  // A schema is usually a new object each render, so its content decides when to register again.
  const content = JSON.stringify(schema);

  useBeforePaint(() => {
    const scope = con.scope();
    const current = (name: string) => detailed(latest.current[name] ?? '');
    const cvars = mapValues(latest.current, (item, name) => {
      const { value, ...options } = detailed(item);
      const onChange = (now: never, before: never) => current(name).onChange?.(now, before);
      const validate = (asked: never) => current(name).validate?.(asked);
      return scope.cvar(
        name,
        value as never,
        { ...options, onChange, validate } as never,
      ) as Cvar<unknown>;
    });
    const read = () => setValues(mapValues(cvars, (cvar) => cvar.value));
    for (const cvar of Object.values(cvars)) cvar.subscribe(read);
    read();
    return scope.dispose;
  }, [con, content, latest]);

  const registered = values && Object.keys(values).join() === Object.keys(schema).join();
  return (
    registered
      ? values
      : mapValues<Plain | Detailed, unknown>(schema, (item) => detailed(item).value)
  ) as CvarValues<Schema>;
}
