import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SEEDED } from '../../test/setup';
import { quote } from './quote';
import { readStatements } from './reader';

const words = (text, isRawLine?) =>
  readStatements(text, isRawLine).map(({ tokens }) => tokens.map((token) => token.text));

test.each([
  [
    'echo a; echo b',
    [
      ['echo', 'a'],
      ['echo', 'b'],
    ],
  ],
  ['a\nb\r\nc\rd', [['a'], ['b'], ['c'], ['d']]],
  ['bind "\\" "+use"', [['bind', '\\', '+use']]],
  ['alias hi"echo hi"', [['alias', 'hi', 'echo hi']]],
  ['say "open; still\nnext', [['say', 'open; still'], ['next']]],
  ['echo “a b” "“c”"', [['echo', 'a b', '“c”']]],
  ['a\u00a0b\tc', [['a', 'b', 'c']]],
  ['name $"say \\"hi\\"\\n" x', [['name', 'say "hi"\n', 'x']]],
  ['connect ws://host:1 // test; no', [['connect', 'ws://host:1']]],
  ['a b//c; d', [['a', 'b']]],
  ['a "//b"', [['a', '//b']]],
  ['a /* b;\nc */ d', [['a', 'd']]],
  ['a /* b', [['a', '/*', 'b']]],
  ['a b/*c*/', [['a', 'b/*c*/']]],
  ['a /*/ b', [['a', '/*/', 'b']]],
  ['  # note; x\ncolor #ff0000', [['color', '#ff0000']]],
  ['lod=low;;; +attack ""', [['lod=low'], ['+attack', '']]],
  ['\ufeff', []],
])('%j is read as %j', (text, expected) => {
  expect(words(text)).toEqual(expected);
});

test('a raw-line command takes semicolons and comments, up to the end of its line', () => {
  expect(words('a; js x(); y() // z\nb', (name) => name === 'js')).toEqual([
    ['a'],
    ['js', 'x(); y() // z'],
    ['b'],
  ]);
});

test('a statement knows its line, across comments and every kind of line end', () => {
  expect(readStatements('a\r\n/* x\ny */ b; c\r\rd').map(({ line }) => line)).toEqual([1, 3, 3, 5]);
});

test('the raw text stops before a comment', () => {
  expect(readStatements('echo  a   "b" // c')[0].raw).toBe('a   "b"');
});

test('a broken JSON string is marked', () => {
  expect(readStatements('name $"a\\q"')[0].problem).toMatch(/JSON/);
  expect(readStatements('name $"a')[0].problem).toMatch(/JSON/);
});

test('a word of megabytes is one token', () => {
  expect(words('a'.repeat(8_000_000))[0]).toHaveLength(1);
});

const tricky = fc.string({
  unit: fc.oneof(
    fc.constantFrom(...'"“”;/*#$\\:\n\r\t \u00a0\ufeff\0a', '\ud800', '\udc00'),
    fc.string({ unit: 'binary', maxLength: 1 }),
  ),
});

test('any string survives quoting as one argument', () => {
  fc.assert(
    fc.property(tricky, tricky, (a, b) => {
      const line = new TextDecoder().decode(
        new TextEncoder().encode(`x ${quote(a)} ${quote(b)}; y */`),
      );
      expect(words(line)).toEqual([
        ['x', a, b],
        ['y', '*/'],
      ]);
    }),
    { ...SEEDED, numRuns: 3000 },
  );
});

test('any text is read into ordered tokens that lie inside it', () => {
  fc.assert(
    fc.property(tricky, (text) => {
      let end = 0;
      for (const { from, to } of readStatements(text).flatMap(({ tokens }) => tokens)) {
        expect(from >= end && to > from && to <= text.length).toBe(true);
        end = to;
      }
    }),
    { ...SEEDED, numRuns: 3000 },
  );
});

test('quote spells out the control characters that a terminal would act on', () => {
  expect(quote('a\x9b31m\x7f')).toBe('$"a\\u009b31m\\u007f"');
});
