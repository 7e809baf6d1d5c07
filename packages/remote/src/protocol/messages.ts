import * as v from 'valibot';
import { MAX_SHORT_TEXT, MAX_USER_INFO } from './limits';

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

const range = { from: count, to: count };
const color = maybe(v.union([text, v.pipe(count, v.maxValue(15))]));
const entry = {
  text,
  level: maybe(v.picklist(['debug', 'info', 'warn', 'error'])),
  channel: maybe(text),
  color: maybe(text),
  script: maybe(flag),
  screen: maybe(flag),
  kind: maybe(v.picklist(['echo', 'output'])),
  detail: maybe(text),
  spans: maybe(
    v.array(
      v.object({
        ...range,
        color,
        background: color,
        bold: maybe(flag),
        italic: maybe(flag),
        underline: maybe(flag),
      }),
    ),
  ),
};
const KINDS = ['cvar', 'command', 'alias'] as const;
const described = { flags: v.number(), help: text, usage: text, value: maybe(text) };
const description = v.object({
  ...described,
  name: text,
  kind: v.picklist(KINDS),
  locked: maybe(text),
  type: maybe(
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
  defaultValue: maybe(text),
  pending: maybe(text),
  changed: maybe(flag),
  setBy: maybe(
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
      file: maybe(text),
      line: maybe(count),
      peer: maybe(text),
    }),
  ),
  min: maybe(v.number()),
  max: maybe(v.number()),
  step: maybe(v.number()),
  options: maybe(v.array(text)),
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
    access: v.picklist(['player', 'support', 'cheat', 'developer']),
    resumed: flag,
  }),
  message('log', { entries: v.array(v.object({ ...entry, id: count, time: v.number(), count })) }),
  message('print', { entries: v.array(v.object(entry)) }),
  message('clear', {}),
  message('names', { changed: v.array(description), removed: v.array(text) }),
  message('flags', {
    flags: v.array(v.object({ name: text, mask: v.number(), color: text, meaning: text })),
  }),
  message('binds', { binds: v.array(v.object({ key: text, body: text })) }),
  message('watches', {
    watches: v.array(
      v.object({ name: text, text, samples: v.pipe(v.array(v.number()), v.maxLength(1000)) }),
    ),
  }),
  message('replicated', { values: v.array(v.tuple([text, text])) }),
  message('started', { id: count, secret: flag }),
  message('result', { id: count, ok: flag, output: v.array(text), errors: v.array(text) }),
  message('completion', {
    text,
    caret: count,
    completion: v.object({
      ...range,
      items: v.array(suggestion),
      total: count,
      common: maybe(text),
      name: maybe(text),
      argument: maybe(count),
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
