import { expect, test } from 'vitest';
import { entries, logged } from '../../test/setup';
import { createConsole } from '../index';

test.each([
  ['a long array', (mark) => Array.from({ length: 60 }, (_, at) => (at === 50 ? mark : at))],
  ['a deep object', (mark) => ({ a: { b: { c: { d: { mark } } } } })],
  ['a long string in an object', (mark) => ({ text: 'x'.repeat(300) + mark })],
  ['a huge string', (mark) => 'x'.repeat(70_000) + mark],
  ["a map's key", (mark) => new Map([[{ mark }, 1]])],
  ['a buffer', (mark) => Uint8Array.of(mark).buffer],
])('a change that is out of sight in %s is not folded as a repeat', (_, make) => {
  const { log } = createConsole();
  log.info(make(1));
  log.info(make(2));
  expect(log.size).toBe(2);
});

test('a value that is shown whole still folds, and so does an error', () => {
  const con = createConsole();
  const error = new Error('again');
  for (const value of [{ a: [1] }, { a: [1] }, error, error]) con.log.info(value);
  expect(entries(con).map(({ count }) => count)).toEqual([2, 2]);
});

test('a preview has one span, which keeps the style around it', () => {
  const { log } = createConsole();
  log.info('at', { x: 1 }, 'tick', 5);
  log.info('%c%o', 'color: red', [1]);
  expect(log.at(0).spans).toEqual([{ from: 3, to: 9, preview: true }]);
  expect(log.at(1).spans).toEqual([{ from: 0, to: 3, preview: true, color: 'red' }]);
});

function table(...args) {
  const con = createConsole();
  con.log.table(...args);
  return logged(con);
}

test('a table has a column for each field, or for those that are asked for', () => {
  const rows = [{ name: 'drone', hp: 10 }, { name: '敵', at: [1, 2] }, 7];
  expect(table(rows)).toEqual([
    '#  name     hp  at      value',
    '0  "drone"  10',
    '1  "敵"         [1, 2]',
    '2                       7',
  ]);
  expect(table(rows.slice(0, 2), ['hp', 'name'])).toEqual([
    '#  hp  name',
    '0  10  "drone"',
    '1      "敵"',
  ]);
  expect(table(new Map([['a\nb', [1, 2]]]))).toEqual(['#    0  1', 'a b  1  2']);
});

test('what has no rows is logged as a value, and a huge table is cut', () => {
  expect([5, 'text', [], new Date(0)].flatMap((data) => table(data))).toEqual([
    '5',
    'text',
    '[]',
    '1970-01-01T00:00:00.000Z',
  ]);
  const lines = table(Array(5000).fill({ text: 'x'.repeat(100) }));
  expect(lines).toHaveLength(1002);
  expect(lines[1]).toBe(`0    "${'x'.repeat(29)}…"`);
  expect(lines.at(-1)).toMatch(/cut: a table has 1000 rows/);
});
