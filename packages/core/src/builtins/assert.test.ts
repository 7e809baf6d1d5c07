import fc from 'fast-check';
import { expect, test } from 'vitest';
import { logged, SEEDED } from '../../test/setup';
import { createConsole, FCVAR, quote, t } from '../index';

function setup() {
  const con = createConsole();
  con.cvar('gravity', 800, { max: 1000 });
  con.cvar('god', true);
  con.cvar('name', 'a b');
  con.cvar('tint', '#ff0000', { type: t.color() });
  con.cvar('wind', [1, 2], { type: t.vec2() });
  con.cvar('tone', 4, { options: { Linear: 1, ACES: 4 } });
  con.watch('player x', () => 0.1 + 0.2);
  con.watch('alive', () => true);
  con.watch('empty');
  con.watch('broken', () => JSON.parse('{').x);
  return con;
}

test.each([
  'gravity == 8e2',
  'gravity < 5000',
  'gravity >= 800',
  'gravity <= 800',
  'god == on',
  'name == a b',
  'name != "=="',
  'tint == 255 0 0',
  'wind == 1,2',
  'wind ~= 1.0001 2',
  'tone == aces',
  'player x > 0.3',
  '"Player X" ~= 0.3',
  'player x != 0.3',
  'alive == 1',
  'empty == ""',
])('assert %s holds, silently', async (claim) => {
  expect(await setup().execute(`assert ${claim}`)).toEqual({ ok: true, output: [], errors: [] });
});

test.each([
  ['player x == 0.3', 'Assertion failed: expected "player x" == 0.3, found 0.30000000000000004.'],
  ['gravity ~= 800.01', 'expected gravity ~= 800.01, found 800'],
  ['gravity > 800', 'found 800'],
  ['tone != ACES', 'found ACES'],
  ['empty < 1', 'found ""'],
  ['gravity != much', 'gravity takes a number'],
  ['name < b', 'name is not a number'],
  ['gravity = 800', 'op takes one of =='],
  ['gravity ==', 'value is missing'],
  ['gone == 1', 'There is no cvar or watch "gone".'],
  ['gravty == 1', 'Did you mean gravity?'],
  ['playerx == 1', 'Did you mean player x?'],
  ['echo == 1', 'is a command'],
  ['broken == 1', 'broken cannot be read'],
])('assert %s fails, and says why', async (claim, reason) => {
  const { errors } = await setup().execute(`\nassert ${claim}`, { file: 'a.cfg' });
  expect(errors).toEqual([expect.stringContaining(reason)]);
  expect(errors[0]).toMatch(/^a\.cfg:2: /);
});

test('a secret gives the same answer to a right guess and a wrong one', async () => {
  const con = createConsole();
  const password = con.cvar('password', 'hunter2', { flags: FCVAR.PROTECTED });
  con.watch('login', () => `me:${password.value}`);
  for (const name of ['password', 'login']) {
    for (const guess of ['hunter2', 'me:hunter2', 'other']) {
      const { errors } = await con.execute(`assert ${name} == ${guess}`);
      expect(errors).toEqual([`${name} holds a secret, so it cannot be compared.`]);
    }
  }
  expect([con.forTools.watchValues(), logged(con).join().includes('hunter2')]).toEqual([[], false]);
});

test('it is closed to a remote player', async () => {
  const guest = setup().guest({ name: 'p', access: 'player' });
  expect((await guest.execute('assert alive == 1')).errors[0]).toContain('not open to remote');
});

test('whatever a watch holds, shown or not, its exact value is accepted', async () => {
  const con = createConsole();
  let held;
  con.watch('a value', () => held);
  await con.execute('unwatch');
  const anything = fc.oneof(fc.double(), fc.string({ unit: 'binary' }), fc.anything(), fc.bigInt());
  await fc.assert(
    fc.asyncProperty(anything, async (given) => {
      held = given;
      const [{ name, value }] = con.forTools.watchValues();
      const claim = (op) => con.execute(`assert ${quote(name)} ${op} ${quote(value)}`);
      expect([(await claim('==')).errors, (await claim('!=')).ok]).toEqual([[], false]);
    }),
    SEEDED,
  );
});
