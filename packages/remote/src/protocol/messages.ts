import * as v from 'valibot';
import { MAX_SHORT_TEXT, MAX_USER_INFO } from './limits';

export const ACCESS_LEVELS = ['player', 'support', 'cheat', 'developer'] as const;

const count = v.pipe(v.number(), v.safeInteger(), v.minValue(0));
const textUpTo = (length: number) => v.pipe(v.string(), v.maxLength(length));
const maybe = v.optional;
const [text, flag] = [v.string(), v.boolean()];
const message = <Type extends string, Entries extends v.ObjectEntries>(
  type: Type,
  entries: Entries,
) => v.object({ type: v.literal(type), ...entries });

/** What both sides may send. */
const common = [
  message('ping', {}),
  message('pong', {}),
  message('bye', { reason: textUpTo(MAX_SHORT_TEXT), retry: flag, refused: maybe(flag) }),
] as const;

const request = v.variant('type', [
  ...common,
  message('hello', {
    version: count,
    client: textUpTo(64),
    token: textUpTo(16 * 1024),
    resume: maybe(v.object({ server: textUpTo(64), id: count, count })),
  }),
  message('run', {
    id: count,
    text,
    echo: maybe(flag),
    editor: maybe(flag),
    file: maybe(textUpTo(256)),
  }),
  message('cancel', { id: count }),
  message('complete', { text: textUpTo(MAX_SHORT_TEXT), caret: count }),
  message('ack', { received: count }),
  message('userinfo', {
    values: v.pipe(
      v.array(v.tuple([textUpTo(256), textUpTo(MAX_SHORT_TEXT)])),
      v.maxLength(MAX_USER_INFO),
    ),
  }),
]);

// A game in plain JavaScript may give a number for a colour. That costs the field, not the connection.
const loose = <Schema extends v.GenericSchema>(schema: Schema) =>
  v.fallback(v.optional(schema), undefined);
const words = v.fallback(text, '');
const range = { from: count, to: count };
const color = loose(v.union([text, v.pipe(count, v.maxValue(15))]));
const entry = {
  text: words,
  level: loose(v.picklist(['debug', 'info', 'warn', 'error'])),
  channel: loose(text),
  color: loose(text),
  script: loose(flag),
  screen: loose(flag),
  kind: loose(v.picklist(['echo', 'output'])),
  detail: loose(text),
  spans: loose(
    v.array(
      v.object({
        ...range,
        color,
        background: color,
        bold: loose(flag),
        italic: loose(flag),
        underline: loose(flag),
      }),
    ),
  ),
};
const KINDS = ['cvar', 'command', 'alias'] as const;
const described = {
  flags: v.fallback(v.number(), 0),
  help: words,
  usage: words,
  value: loose(text),
};
const description = v.object({
  ...described,
  name: text,
  kind: v.picklist(KINDS),
  locked: loose(text),
  type: loose(
    v.picklist([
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
    ]),
  ),
  defaultValue: loose(text),
  pending: loose(text),
  changed: loose(flag),
  setBy: loose(
    v.object({
      kind: v.picklist([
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
      ]),
      file: loose(text),
      line: loose(count),
      peer: loose(text),
    }),
  ),
  min: loose(v.number()),
  max: loose(v.number()),
  step: loose(v.number()),
  options: loose(v.array(text)),
});
const suggestion = v.object({
  ...described,
  label: text,
  insert: text,
  kind: v.picklist([...KINDS, 'value']),
  ranges: v.array(v.object(range)),
});

const reply = v.variant('type', [
  ...common,
  message('welcome', {
    version: count,
    server: text,
    access: v.picklist(ACCESS_LEVELS),
    resumed: flag,
    next: count,
  }),
  message('log', { entries: v.array(v.object({ ...entry, id: count, time: v.number(), count })) }),
  message('print', { entries: v.array(v.object(entry)) }),
  message('clear', { next: count }),
  message('names', { changed: v.array(description), removed: v.array(text) }),
  message('flags', {
    flags: v.array(v.object({ name: text, mask: v.number(), color: words, meaning: words })),
  }),
  message('binds', { binds: v.array(v.object({ key: text, body: text })) }),
  message('watches', {
    watches: v.array(
      v.object({ name: text, text, samples: v.pipe(v.array(v.number()), v.maxLength(1000)) }),
    ),
  }),
  message('replicated', { values: v.array(v.tuple([text, words])) }),
  message('started', { id: count, secret: flag }),
  message('result', { id: count, ok: flag, output: v.array(text), errors: v.array(text) }),
  message('completion', {
    text,
    caret: count,
    completion: v.object({
      ...range,
      items: v.array(suggestion),
      total: count,
      common: loose(text),
      name: loose(text),
      argument: loose(count),
    }),
  }),
]);

/** From the attached side to the serving side. */
export type Request = v.InferOutput<typeof request>;
/** From the serving side to the attached side. */
export type Reply = v.InferOutput<typeof reply>;
export type Of<Message, Type> = Extract<Message, { type: Type }>;

/** Gives the message, or as text what is wrong with it. That text never quotes the message. */
function reader<Schema extends v.GenericSchema<object>>(schema: Schema) {
  return (json: string): v.InferOutput<Schema> | string => {
    let data;
    try {
      data = JSON.parse(json) as unknown;
    } catch {
      return 'it is not JSON';
    }
    const result = v.safeParse(schema, data, { abortEarly: true });
    return result.success
      ? result.output
      : `its ${v.getDotPath(result.issues[0]) ?? 'shape'} is not valid`;
  };
}

export const readRequest = reader(request);
export const readReply = reader(reply);
