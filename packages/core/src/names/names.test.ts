import { describe, expect, test } from 'vitest';
import { mapStorage, record } from '../../test/setup';
import { createConsole, FCVAR } from '../index';

describe('a yielding built-in', () => {
  const quietly = (...output) => ({ ok: true, output, errors: [] });

  test('gives way to an alias without a warning, and returns after it', async () => {
    const con = createConsole();
    expect(await con.execute('alias bindlist "echo mine"; bindlist')).toEqual(quietly('mine'));
    expect(con.list().filter(({ name }) => name === 'bindlist')).toMatchObject([{ kind: 'alias' }]);
    expect(await con.execute('unalias bindlist; bindlist')).toEqual(quietly('No key is bound.'));
  });

  test('gives way to a cvar that seta made, after a restart too', async () => {
    const storage = mapStorage();
    const first = createConsole({ storage });
    expect(await first.execute('seta sets 1; sets 2')).toEqual(quietly());
    first.dispose();
    expect(createConsole({ storage }).find('sets')).toMatchObject({ kind: 'cvar', value: '2' });
  });

  test("gives way to a game's name, even in a build that hides it", async () => {
    const con = createConsole({ build: 'release' });
    con.command('bindlist', { flags: FCVAR.DEVELOPMENTONLY, run() {} });
    expect((await con.execute('bindlist')).errors[0]).toMatch(/^Unknown command/);
  });

  test('gives way with both halves of an action', async () => {
    const con = createConsole();
    const calls = record(con, 'x');
    await con.execute('alias +vstr "x mine"; set a "x a"; bind k +vstr a a');
    con.binds.press('k');
    con.binds.release('k');
    expect(calls).toEqual(['x mine']);
  });

  test('has a spelling that nothing displaces, which is found but not listed', async () => {
    const con = createConsole();
    const calls = record(con, 'sets', 'tilde.sets', '+vstr', 'x');
    await con.execute('Tilde.sets a "x 1"; tilde.setu b "x 2"; bind k +tilde.vstr a b');
    con.binds.press('k');
    con.binds.release('k');
    expect(calls).toEqual(['x 1', 'x 2']);
    expect(con.find('tilde.setu').name).toBe('setu');
    expect(con.complete('tilde.setu').items).toEqual([]);
  });

  test.each(['sets', 'tilde.sets'])('is closed to remote players as %s', async (name) => {
    const con = createConsole();
    con.cvar('skin', '', { flags: FCVAR.ARCHIVE });
    const result = await con.guest({ access: 'player', name: 'guest' }).execute(`${name} skin red`);
    expect(result.errors).toEqual(['sets is not open to remote players.']);
  });
});

test("a listener that refuses a built-in refuses other engines' spellings of it", async () => {
  const con = createConsole();
  con.on(
    'beforeCommand',
    (event) => /^(set|exec|after)$/.test(event.name) && event.preventDefault(),
  );
  expect((await con.execute('sets a 1; execq a; defer 1 echo')).errors).toEqual(
    ['set', 'exec', 'after'].map((name) => `${name} was refused by the game.`),
  );
});
