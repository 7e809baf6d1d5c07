import type { Cvar, CvarOptions, Scope, ValueType } from '@tilde-console/core';
import { useState } from 'react';
import { useConsole } from './use-console';
import { useBeforePaint, useLatest } from './use-latest';

type Plain = boolean | number | string;
type Labelled = Readonly<Record<string, unknown>>;
/** The options of `con.cvar`, with the default as `value`. */
interface Detailed extends CvarOptions<never> {
  value: unknown;
  type?: ValueType<unknown>;
  options?: readonly (string | number)[] | Labelled;
}
type Items = Record<string, Detailed>;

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
    : Item extends { options: infer Labels }
      ? Labels[keyof Labels]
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

/** The label of one of an item's labelled values. */
function labelOf({ options }: Detailed, value: unknown): string | undefined {
  if (!options || Array.isArray(options)) return undefined;
  return Object.entries(options).find(([, own]) => own === value)?.[0];
}

/** What of an item decides when to register again. Labelled values may be anything, so their labels stand for them. */
function contentOf(item: Detailed) {
  const { value, options } = item;
  if (!options || Array.isArray(options)) return item;
  return { ...item, value: labelOf(item, value), options: Object.keys(options) };
}

/** Labelled values may be made anew by each render. Gives the newest one with the label of `value`. */
function renew(value: unknown, registered: Detailed, newest: Detailed): unknown {
  const label = labelOf(registered, value);
  const labelled = (newest.options ?? {}) as Labelled;
  return label !== undefined && label in labelled ? labelled[label] : value;
}

/** Registers one cvar of a schema. Its callbacks are looked up at each call, so they are the newest render's. */
function register(scope: Scope, name: string, getItems: () => Items): Cvar<unknown> {
  const item = getItems()[name]!;
  const { value, ...described } = item;
  const newest = (): CvarOptions<unknown> => getItems()[name] ?? {};
  const renewed = (held: unknown) => renew(held, item, getItems()[name] ?? item);
  const options: CvarOptions<unknown> = {
    ...described,
    onChange: (now, before) => newest().onChange?.(renewed(now), renewed(before)),
    onCommit: (now) => newest().onCommit?.(renewed(now)),
    validate: (asked) => newest().validate?.(renewed(asked)),
  };
  // Which overload applies is known only at run time, when `cvar` checks the value against its type.
  return scope.cvar(name, value, options as typeof options & { type: ValueType<unknown> });
}

/** Registers cvars while the component is mounted, and gives their values. `shared` places them all in the Tweaks window. */
export function useCvars<const Schema extends CvarSchema>(
  schema: Schema,
  shared?: Pick<CvarOptions<unknown>, 'group' | 'pinned'>,
): CvarValues<Schema> {
  const con = useConsole();
  const items: Items = mapValues(schema, (item: Plain | Detailed) => ({
    ...shared,
    ...toDetailed(item),
  }));
  const latest = useLatest(items);
  const [registered, setRegistered] = useState<{ items: Items; values: Record<string, unknown> }>();
  // A schema is usually a new object each render, so its content decides when to register again.
  const content = JSON.stringify(mapValues(items, contentOf));

  useBeforePaint(() => {
    const scope = con.scope();
    const given = latest.current;
    const cvars = mapValues(given, (_, name) => register(scope, name, () => latest.current));
    const read = () =>
      setRegistered({ items: given, values: mapValues(cvars, (cvar) => cvar.value) });
    for (const cvar of Object.values(cvars)) cvar.subscribe(read);
    read();
    return scope.dispose;
  }, [con, content, latest]);

  const isRegistered =
    registered && Object.keys(registered.items).join() === Object.keys(items).join();
  if (!isRegistered) return mapValues(items, (item) => item.value) as CvarValues<Schema>;
  const renewed = mapValues(items, (item, name) =>
    renew(registered.values[name], registered.items[name]!, item),
  );
  // The same object from render to render, for as long as it holds the same values.
  const isSame = Object.entries(renewed).every(([name, now]) => now === registered.values[name]);
  return (isSame ? registered.values : renewed) as CvarValues<Schema>;
}
