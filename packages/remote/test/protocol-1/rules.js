// Never edited: see packages/core/test/fixtures/README.md.
// What the first release demands of a message, on pain of ending the connection. It ignores other fields.

const text = (value) => typeof value === 'string';
const flag = (value) => typeof value === 'boolean';
const number = (value) => typeof value === 'number';
const count = (value) => Number.isSafeInteger(value) && value >= 0;
const anything = () => true;
const textUpTo = (length) => (value) => text(value) && value.length <= length;
const maybe = (rule) => (value) => value === undefined || rule(value);
const oneOf = (words) => (value) => words.split(' ').includes(value);
const pair = (first, second) => (value) =>
  Array.isArray(value) && first(value[0]) && second(value[1]);
const list =
  (rule, longest = Infinity) =>
  (value) =>
    Array.isArray(value) && value.length <= longest && value.every(rule);
const record = (rules) => (value) =>
  typeof value === 'object' &&
  value !== null &&
  Object.entries(rules).every(([key, rule]) => rule(value[key]));

const range = { from: count, to: count };
const common = {
  ping: {},
  pong: {},
  bye: { reason: textUpTo(1024), retry: flag, refused: maybe(flag) },
};

export const REQUESTS = {
  maxLength: 256 * 1024,
  types: {
    ...common,
    hello: {
      version: (value) => value === 1,
      client: textUpTo(64),
      token: textUpTo(16 * 1024),
      resume: maybe(record({ server: textUpTo(64), id: count, count })),
    },
    run: { id: count, text, echo: maybe(flag), editor: maybe(flag), file: maybe(textUpTo(256)) },
    cancel: { id: count },
    complete: { text: textUpTo(1024), caret: count },
    ack: { received: count },
    userinfo: { values: list(pair(textUpTo(256), textUpTo(1024)), 128) },
  },
};

const suggestion = record({
  label: text,
  insert: text,
  kind: oneOf('cvar command alias value'),
  ranges: list(record(range)),
});

export const REPLIES = {
  maxLength: 8 * 1024 * 1024,
  types: {
    ...common,
    welcome: {
      version: (value) => value === 1,
      // It comes back in `resume`.
      server: textUpTo(64),
      access: oneOf('player support cheat developer'),
      resumed: flag,
      next: count,
    },
    log: { entries: list(record({ id: count, time: number, count })) },
    print: { entries: list(record({})) },
    clear: { next: count },
    names: {
      changed: list(record({ name: text, kind: oneOf('cvar command alias') })),
      removed: list(text),
    },
    flags: { flags: list(record({ name: text, mask: number })) },
    binds: { binds: list(record({ key: text, body: text })) },
    watches: { watches: list(record({ name: text, text, samples: list(number, 1000) })) },
    replicated: { values: list(pair(text, anything)) },
    started: { id: count, secret: flag },
    result: { id: count, ok: flag, output: list(text), errors: list(text) },
    completion: {
      text,
      caret: count,
      completion: record({ ...range, items: list(suggestion), total: count }),
    },
  },
};

/** Why the first release would end the connection on `json`, if it would. */
export function whyRefused({ maxLength, types }, json) {
  if (!text(json)) return 'a message is not text';
  if (json.length > maxLength) return `a message has ${json.length} characters`;
  const message = JSON.parse(json);
  if (!Object.hasOwn(types, message.type)) return `the type ${message.type} is unknown`;
  const broken = Object.entries(types[message.type]).find(([key, rule]) => !rule(message[key]));
  return broken && `the ${broken[0]} of ${message.type} is not valid`;
}
