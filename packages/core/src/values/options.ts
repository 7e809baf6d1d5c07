import type { HostType } from './host-type';
import { toNumber } from './numbers';
import { t } from './types';
import { ValueError } from './value-type';

/** What a cvar may be: a list of strings or numbers, or labels with values of any type. */
export type Options = readonly unknown[] | Readonly<Record<string, unknown>>;

const spell = (value: unknown) => (Object(value) === value ? `(${typeof value})` : String(value));

function labelled(options: Options): [label: string, value: unknown][] {
  if (!Array.isArray(options)) return Object.entries(options);
  if (options.some((value) => typeof value !== 'number' && typeof value !== 'string'))
    throw new ValueError(
      'has options that are not strings or numbers. Give them as { label: value }.',
    );
  return options.map((value) => [String(value), value]);
}

/** An enum whose members users know by their labels, and code by their values. */
export function optionsType(options: Options): HostType {
  if (typeof options !== 'object' || !Object.keys(options).length)
    throw new ValueError('has no options. Give a list, or { label: value }.');
  if (Array.isArray(options) && options.every((value) => typeof value === 'string'))
    return t.enum(options);
  const entries = labelled(options);
  const values = new Map(entries);
  const labels = t.enum([...values.keys()]);
  const labelOf = (value: unknown) => entries.find(([, own]) => own === value)?.[0];

  function parse(text: string): unknown {
    // Any spelling of a number stands for it, as "1024.0" does in a cfg that another engine wrote.
    const number = String(toNumber(text));
    const label = !values.has(text) && values.has(number) ? number : text;
    return values.get(labels.parse(label));
  }

  function accept(value: unknown): unknown {
    if (labelOf(value) !== undefined) return value;
    const listed = entries.slice(0, 8).map(([, own]) => spell(own));
    throw new ValueError(`takes one of ${listed.join(', ')}; not ${spell(value)}.`);
  }

  // An exposed property may hold what is in no option.
  const format = (value: unknown) => labelOf(value) ?? spell(value);
  return { ...labels, heldAs: 'labelled', parse, format, accept };
}
