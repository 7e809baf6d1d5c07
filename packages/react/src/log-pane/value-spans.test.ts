import { expect, test } from 'vitest';
import { withValueSpans } from './value-spans';

function valuesIn(text, style = {}) {
  const spans = withValueSpans(text, [{ from: 0, to: text.length, preview: true, ...style }]);
  expect(spans.map(({ from, to }) => text.slice(from, to)).join('')).toBe(text);
  return spans
    .filter(({ type }) => type)
    .map(({ from, to, type }) => `${type} ${text.slice(from, to)}`);
}

test('values get their type, and keys, names and what is inside a string do not', () => {
  expect(
    valuesIn('Vec2 {0: -1.5e-7, true: "a \\"5, null", v2: Array(12) [null, false, 3n]}'),
  ).toEqual([
    'number -1.5e-7',
    'string "a \\"5, null"',
    'empty null',
    'boolean false',
    'number 3n',
  ]);
  expect(valuesIn('{at: 1970-01-01T00:00:00.000Z, node: <h1#level-2>}')).toEqual([]);
});

test('a preview that was given a colour keeps it', () => {
  expect(valuesIn('{a: 1}', { color: 'red' })).toEqual([]);
});
