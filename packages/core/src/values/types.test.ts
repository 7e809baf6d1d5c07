import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SEEDED } from '../../test/setup';
import { createConsole, t } from '../index';

const types = {
  float: t.float(),
  int: t.int(),
  bool: t.bool(),
  enum: t.enum(['coop', 'Versus']),
  vec3: t.vec3(),
  color: t.color(),
};

test.each([
  ...Object.entries({
    '.05': 0.05,
    '-3': -3,
    '+3': 3,
    '5.0f': 5,
    '500.f': 500,
    '1e+06': 1e6,
    '0x10': 16,
    '-0x1f': -31,
  }).map((row) => ['float', ...row]),
  ['int', '1.000000', 1],
  ...['true', 'ON', 'Yes', '2', '-1', '1.0'].map((text) => ['bool', text, true]),
  ...['false', 'Off', 'no', '0'].map((text) => ['bool', text, false]),
  ['enum', 'VERSUS', 'Versus'],
  ...['1 2 3', '1,2,3', '1, 2, 3'].map((text) => ['vec3', text, [1, 2, 3]]),
  ['color', '#F80', '#ff8800'],
  ['color', '#11223344', '#11223344'],
  ['color', '255 0 16', '#ff0010'],
  ['color', '255 0 16 128', '#ff001080'],
])('%s takes %j', (name, text, value) => {
  expect(types[name].parse(text)).toEqual(value);
});

test.each([
  ...['abc', '12abc', 'NaN', 'Infinity', '', '1e999'].map((text) => [
    'float',
    text,
    /takes a number/,
  ]),
  ['float', '0,5', /has a comma. Try 0.5/],
  ['int', '1.5', /whole number/],
  ['bool', '0.5', /1 or 0/],
  ['enum', 'versos', /Did you mean Versus/],
  ['vec3', '1 2', /takes 3 numbers; "1 2" has 2/],
  ['vec3', '1,,2', /takes 3 numbers/],
  ...['red', '#12', '256 0 0', '1.5 0 0', '1 2'].map((text) => ['color', text, /takes a colour/]),
])('%s refuses %j', (name, text, message) => {
  expect(() => types[name].parse(text)).toThrow(message);
});

test('any finite number reads back from its text', () => {
  fc.assert(
    fc.property(fc.double({ noNaN: true, noDefaultInfinity: true }), (value) => {
      expect(types.float.parse(types.float.format(value))).toBe(value + 0);
    }),
    SEEDED,
  );
});

test.each([
  ['1 2 #fff hi there', { at: [1, 2], tint: '#ffffff', note: 'hi there' }],
  ['"1 2" 1 2 3 hi', { at: [1, 2], tint: '#010203', note: 'hi' }],
  ['1,2 1 2 3 4 hi', { at: [1, 2], tint: '#01020304', note: 'hi' }],
  ['1, 2 1 2 3 4', { at: [1, 2], tint: '#010203', note: '4' }],
])('the words %j are dealt to arguments of several words', async (text, expected) => {
  const con = createConsole();
  let got;
  con.command('mark', {
    args: { at: t.vec2(), tint: t.color(), note: t.rest() },
    run: (args) => void (got = args),
  });
  await con.execute(`mark ${text}`);
  expect(got).toEqual(expected);
});

test.each([
  ['give', 'item is missing.'],
  ['give axe 0', 'count must be at least 1, not 0.'],
  ['give axe 1 2', 'too many arguments.'],
  ['give ax', 'item takes one of axe; not "ax". Did you mean axe?'],
])('%j is refused with the usage line', async (text, cause) => {
  const con = createConsole();
  con.command('give', {
    args: { item: t.enum(() => ['axe']), count: t.int({ min: 1, default: 1 }) },
    run: () => 'ran',
  });
  expect(await con.execute(text)).toEqual({
    ok: false,
    output: [],
    errors: [`give: ${cause} Usage: give <item> [count=1]`],
  });
});

test('a custom type refuses by throwing, and its cause is shown', async () => {
  const con = createConsole();
  const pattern = con.cvar('pattern', /a/, {
    type: t.custom({ parse: (text) => new RegExp(text), format: (value) => value.source }),
  });
  expect((await con.execute('pattern (')).errors[0]).toMatch(
    /pattern does not take "\(": Invalid regular/,
  );
  await con.execute('pattern b+');
  expect(pattern.value).toEqual(/b+/);
});

test('a custom type may give an object without a prototype', () => {
  const type = t.custom({ parse: (text) => /(?<x>\d+),(?<y>\d+)/.exec(text)?.groups });
  expect({ ...type.parse('3,4') }).toEqual({ x: '3', y: '4' });
});
