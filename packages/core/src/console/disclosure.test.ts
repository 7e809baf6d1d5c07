import { expect, test } from 'vitest';
import { createConsole, FCVAR } from '../index';

async function game(options = {}) {
  const con = createConsole(options);
  con.cvar('gravity', 800, { flags: FCVAR.CHEAT });
  con.cvar('name', 'player', { flags: FCVAR.ARCHIVE });
  con.cvar('motd', '', { flags: FCVAR.ARCHIVE });
  con.cvar('password', '', { flags: FCVAR.PROTECTED });
  const inner = con.cvar('inner', 1, { flags: FCVAR.DEVELOPMENTONLY });
  con.toolScope().cvar('speed', 1);
  await con.start({ defaults: 'bind w forward; bind s back; alias old "echo old"' });
  return { con, inner };
}

test('the cfg of changes brings a new console to the same state', async () => {
  const { con } = await game();
  await con.execute(String.raw`sv_cheats 1; gravity 5; name $"a\"; quit\n//"; speed 2; set mine 7
    unbind s; bind j jump; alias jump "echo up"; unalias old; con_fontsize 20`);
  const cfg = con.forTools.changesAsCfg();
  expect(cfg).not.toMatch(/forward|con_fontsize|inner/);

  const { con: other } = await game();
  expect(await other.execute(cfg)).toMatchObject({ ok: true, errors: [] });
  for (const name of ['gravity', 'name', 'speed', 'mine', 'sv_cheats'])
    expect(other.find(name).value).toBe(con.find(name).value);
  expect(other.binds.list()).toEqual(con.binds.list());
  expect([other.find('jump').help, other.find('old')]).toEqual(['echo up', undefined]);
});

test('it has no line that holds a secret', async () => {
  const { con } = await game();
  await con.execute('password hunter2; motd "say hunter2"; bind p "password other"; name Ann');
  expect(con.forTools.changesAsCfg()).toBe('name Ann\n');
});

test("it has what both the user and the given access may see, with each author's authority", async () => {
  const release = await game({ build: 'release' });
  release.inner.set(2);
  expect(release.con.forTools.changesAsCfg('developer')).toBe('');

  const { con, inner } = await game();
  inner.set(2);
  await con.guest({ access: 'support', name: 'staff' }).execute('bind k "inner 3"');
  expect(con.forTools.changesAsCfg()).toBe('inner 2\n// tilde:author support\nbind K "inner 3"\n');
  expect(con.forTools.changesAsCfg('support')).not.toContain('inner 2');
});
