import { expect, test } from 'vitest';
import { createConsole, t } from '../index';

const con = createConsole();
const complete = () => ['Iron Sword', 'Old Iron Key', 'Bread; stale', 'ann'];
con.command('search', { args: { name: t.rest({ complete }) }, run() {} });
con.command('drop', { args: { count: t.int(), name: t.rest({ complete }) }, run() {} });
con.cvar('mode', 'coop', { options: ['coop', 'last man standing'] });

test.each([
  ['search Iron Sw', 'search Iron Sword'],
  ['search iron   swd', 'search Iron Sword'],
  ['search Iron ', 'search Iron Sword'],
  ['search Ir', 'search Iron Sword'],
  ['search Iron K', 'search Old Iron Key'],
  ['search "Iron Sw', 'search "Iron Sword"'],
  ['search Br', 'search "Bread; stale"'],
  ['search my Iron Sw', 'search my Iron Sword'],
  ['search hello an', 'search hello ann'],
  ['drop 2 Iron Sw', 'drop 2 Iron Sword'],
  ['echo; bind k "search Iron Sw', 'echo; bind k "search Iron Sword'],
  ['mode last m', 'mode last man standing'],
])('%j completes to %j', (text, completed) => {
  const { from, to, items } = con.complete(text);
  expect(text.slice(0, from) + items[0].insert + text.slice(to)).toBe(completed);
});
