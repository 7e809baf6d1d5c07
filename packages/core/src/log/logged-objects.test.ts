import { expect, test } from 'vitest';
import { createConsole, FCVAR } from '../index';

const newest = ({ log }) => log.objectsOf(log.firstId + log.size - 1);

test('an entry gives the objects that were logged, in order, and a plain line none', () => {
  const con = createConsole();
  const player = { hp: 3 };
  const items = [1];
  con.log.channel('game').info('%o has', player, 5, null, items);
  con.log.info('plain');
  expect(con.log.objectsOf(0)).toHaveLength(2);
  expect(con.log.objectsOf(0)[0]).toBe(player);
  expect(con.log.objectsOf(0)[1]).toBe(items);
  for (const id of [1, 2, -1, 0.5, NaN]) expect(con.log.objectsOf(id)).toEqual([]);
});

test('a repeat gives its newest objects, and a line holds 16 at most', () => {
  const con = createConsole();
  const second = { a: 1 };
  con.log.info({ a: 1 });
  con.log.info(second);
  expect(con.log.objectsOf(0)[0]).toBe(second);
  con.log.info(...Array(50).fill(second));
  expect(newest(con)).toHaveLength(16);
});

test('they go with their line', () => {
  const con = createConsole({ maxLines: 100 });
  const lines = Array.from({ length: 3000 }, (_, id) => ({ id }));
  for (const line of lines) con.log.info(line);
  expect([2899, 2900].map(con.log.objectsOf)).toEqual([[], [{ id: 2900 }]]);
  con.log.clear();
  con.log.info('plain');
  expect([2999, 3000].map(con.log.objectsOf)).toEqual([[], []]);
});

test("a command's output is held, unless a PROTECTED command led to it", async () => {
  const con = createConsole();
  const account = { name: 'ann' };
  con.command('show', { run: () => account });
  con.command('login', { flags: FCVAR.PROTECTED, run: (_, out) => out.info(account) });
  con.command('relay', { flags: FCVAR.PROTECTED, run: (_, out) => out.execute('show') });
  await con.execute('show');
  expect(newest(con)[0]).toBe(account);
  for (const line of ['login hunter2', 'login', 'relay']) {
    await con.execute(line);
    expect([line, con.log.at(-1).text, newest(con)]).toEqual([line, '{name: "ann"}', []]);
  }
});

test('every row of a table has its object, so that the pane marks all alike', () => {
  const { log } = createConsole();
  const rows = [{ hp: 10 }, { hp: 25 }];
  log.table(rows);
  expect([0, 1, 2].map((id) => log.objectsOf(id))).toEqual([[rows], [rows], [rows]]);
});
