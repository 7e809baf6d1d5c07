// These schemas repair as they read: a wrong field costs that field, and a long one is cut. The server
// sends what they give, so whatever its host hands it, a reply is valid and each item in it is bounded.
import { ACCESS_LEVELS, LOG_LEVELS } from '@tilde-console/core';
import * as v from 'valibot';
import { COMMON, count, endId, finite, flag, message, text, toText } from './fields';
import { CUT_AT } from './limits';
import { firstWithin } from './room';

const KINDS = ['cvar', 'command', 'alias'] as const;
const TYPES = [
  'bool',
  'int',
  'float',
  'string',
  'enum',
  'color',
  'vec2',
  'vec3',
  'rest',
  'custom',
] as const;
const ORIGINS = [
  'default',
  'code',
  'prompt',
  'execute',
  'editor',
  'file',
  'bind',
  'timer',
  'storage',
  'remote',
  'server',
] as const;

/** Absent if it is wrong. */
const loose = <Schema extends v.GenericSchema>(schema: Schema) =>
  v.fallback(v.optional(schema), undefined);
const cutText = (length: number) =>
  v.pipe(
    text,
    v.transform((value) => value.slice(0, length)),
  );
/** Takes anything, or nothing. */
const repairedBy = <Value>(repair: (value: unknown) => Value) =>
  v.fallback(v.pipe(v.unknown(), v.transform(repair)), repair(undefined));
const asText = (length?: number) => repairedBy((value) => toText(value, length));
const cutList = <Schema extends v.GenericSchema>(item: Schema, length: number) =>
  v.pipe(
    v.custom<unknown[]>(Array.isArray),
    v.transform((items) => items.slice(0, length)),
    v.array(item),
  );

const words = asText(CUT_AT.text);
const looseText = loose(cutText(CUT_AT.text));
const range = { from: count, to: count };

const spanColor = loose(v.union([cutText(CUT_AT.spanColor), v.pipe(count, v.maxValue(15))]));
const span = v.object({
  ...range,
  color: spanColor,
  background: spanColor,
  bold: loose(flag),
  italic: loose(flag),
  underline: loose(flag),
  dim: loose(flag),
  strike: loose(flag),
  preview: loose(flag),
});
/** What many entries have in common. */
export const traits = v.object({
  level: loose(v.picklist(LOG_LEVELS)),
  channel: looseText,
  color: looseText,
  script: loose(flag),
  screen: loose(flag),
  kind: loose(v.picklist(['echo', 'output'])),
  group: loose(v.picklist(['open', 'collapsed'])),
  depth: loose(count),
  partial: loose(flag),
  detail: loose(cutText(CUT_AT.detail)),
  spans: loose(cutList(span, CUT_AT.spans)),
});
/** The repairs of an entry's own fields, as plain functions, since a flood calls them for every line. */
export const repairEntry = {
  text: (value: unknown) => toText(value, CUT_AT.entry),
  time: (value: unknown) => (Number.isFinite(value) ? (value as number) : 0),
  count: (value: unknown) => (Number.isSafeInteger(value) ? Math.max(1, value as number) : 1),
};
export const printedEntry = v.object({ ...traits.entries, text: repairedBy(repairEntry.text) });
const logEntry = v.object({
  ...printedEntry.entries,
  // The id after it comes back in `resume`, and must be a count too.
  id: v.pipe(count, v.maxValue(Number.MAX_SAFE_INTEGER - 1)),
  time: repairedBy(repairEntry.time),
  count: repairedBy(repairEntry.count),
});

const described = { flags: v.fallback(finite, 0), help: words, usage: words, value: looseText };
const optionsUpTo = (length: number) =>
  v.pipe(
    cutList(words, CUT_AT.options),
    v.transform((members) => firstWithin(members, length)),
  );
const bounds = { min: loose(finite), max: loose(finite), step: loose(finite) };
const shortText = loose(cutText(CUT_AT.label));
const placed = { label: shortText, group: shortText, pinned: loose(flag), order: loose(count) };
const argument = v.object({
  ...bounds,
  name: asText(CUT_AT.label),
  type: v.picklist(TYPES),
  optional: flag,
  defaultValue: shortText,
  options: loose(optionsUpTo(CUT_AT.optionsLength / CUT_AT.arguments)),
});
export const name = words;
export const description = v.object({
  ...described,
  name,
  kind: v.picklist(KINDS),
  locked: looseText,
  yields: loose(flag),
  type: loose(v.picklist(TYPES)),
  defaultValue: looseText,
  pending: looseText,
  changed: loose(flag),
  setBy: loose(
    v.object({ kind: v.picklist(ORIGINS), file: looseText, line: loose(count), peer: looseText }),
  ),
  ...bounds,
  ...placed,
  options: loose(optionsUpTo(CUT_AT.optionsLength)),
  scale: loose(v.literal('log')),
  unreadable: shortText,
  args: loose(cutList(argument, CUT_AT.arguments)),
  rawLine: loose(flag),
  action: loose(flag),
});
export const suggestion = v.object({
  ...described,
  label: words,
  insert: words,
  kind: v.picklist([...KINDS, 'value']),
  ranges: v.fallback(v.array(v.object(range)), []),
});

export const flagInfo = v.object({ name, mask: finite, color: words, meaning: words });
export const bind = v.object({ key: words, body: words });
export const watch = v.object({
  ...placed,
  name,
  text: words,
  samples: v.fallback(cutList(finite, CUT_AT.samples), []),
});
/** Never cut, since a part of a value would be forced on a client as if it were the whole. */
export const replicatedPair = v.tuple([text, asText()]);
export const resultLine = asText();

export const reply = v.variant('type', [
  ...COMMON,
  message('welcome', {
    version: count,
    server: endId,
    access: v.picklist(ACCESS_LEVELS),
    resumed: flag,
    next: count,
  }),
  message('log', { entries: v.array(logEntry) }),
  message('print', { entries: v.array(printedEntry) }),
  message('clear', { next: count }),
  message('names', { changed: v.array(description), removed: v.array(name) }),
  message('flags', { flags: v.array(flagInfo) }),
  message('binds', { binds: v.array(bind) }),
  message('watches', { watches: v.array(watch) }),
  message('replicated', { values: v.array(replicatedPair) }),
  message('started', { id: count, secret: flag }),
  message('result', {
    id: count,
    ok: flag,
    output: v.array(resultLine),
    errors: v.array(resultLine),
    value: v.optional(v.unknown()),
    emitted: loose(v.array(v.object({ name: text, data: v.optional(v.unknown()) }))),
    cut: loose(v.literal(true)),
  }),
  message('completion', {
    text,
    caret: count,
    completion: v.object({
      ...range,
      items: v.array(suggestion),
      total: count,
      common: looseText,
      name: looseText,
      argument: loose(count),
      code: loose(flag),
    }),
  }),
]);

/** From the serving side to the attached side. */
export type Reply = v.InferOutput<typeof reply>;
