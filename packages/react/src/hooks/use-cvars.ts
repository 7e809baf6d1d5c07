import type { Cvar, CvarOptions, Scope, ValueType } from '@tilde-console/core';
import { useState } from 'react';
import { useConsole } from './use-console';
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

function toDetailed(item: Plain | Detailed): Detailed {
  return typeof item === 'object' ? item : { value: item };
}

function mapValues<From, To>(
  record: Record<string, From>,
  change: (value: From, name: string) => To,
) {
  return Object.fromEntries(
    Object.entries(record).map(([name, value]) => [name, change(value, name)]),
  );
}

/** Registers one cvar of a schema. Its callbacks are looked up at each call, so they are the newest render's. */
function register(scope: Scope, name: string, getSchema: () => CvarSchema): Cvar<unknown> {
  const { value, ...described } = toDetailed(getSchema()[name]!);
  const newest = (): CvarOptions<unknown> => toDetailed(getSchema()[name] ?? '');
  const options: CvarOptions<unknown> = {
    ...described,
    onChange: (now, before) => newest().onChange?.(now, before),
    validate: (asked) => newest().validate?.(asked),
  };
  // Which overload applies is known only at run time, when `cvar` checks the value against its type.
  return scope.cvar(name, value, options as typeof options & { type: ValueType<unknown> });
}

/** Registers cvars while the component is mounted, and gives their values. */
export function useCvars<const Schema extends CvarSchema>(schema: Schema): CvarValues<Schema> {
  const con = useConsole();
  const latest = useLatest<CvarSchema>(schema);
  const [values, setValues] = useState<Record<string, unknown>>();
  // A schema is usually a new object each render, so its content decides when to register again.
  const content = JSON.stringify(schema);

  useBeforePaint(() => {
    const scope = con.scope();
    const cvars = mapValues(latest.current, (_, name) =>
      register(scope, name, () => latest.current),
    );
    const read = () => setValues(mapValues(cvars, (cvar) => cvar.value));
    for (const cvar of Object.values(cvars)) cvar.subscribe(read);
    read();
    return scope.dispose;
  }, [con, content, latest]);

  const isRegistered = values && Object.keys(values).join() === Object.keys(schema).join();
  if (isRegistered) return values as CvarValues<Schema>;
  const defaults = mapValues(schema, (item: Plain | Detailed) => toDetailed(item).value);
  return defaults as CvarValues<Schema>;
}
