import { expect, test } from 'vitest';
import { mapStorage } from '../../test/setup';
import { createConsole, FCVAR, t } from '../index';

function game(options?) {
  const con = createConsole(options);
  con.cvar('sv_jump', 1, { pinned: true, group: 'Player', label: 'Jump', flags: FCVAR.RELEASE });
  con.watch('Alive', () => 7, { pinned: true });
  con.command('respawn', {
    pinned: true,
    args: { count: t.int({ min: 1, default: 3 }) },
    run() {},
  });
  con.cvar('fov', 90);
  return con;
}

test('pinned names keep the order of registration, also when registered again', () => {
  const con = game();
  const before = con.pinned();
  con.execute('sv_jump 2');
  expect(con.pinned()).toBe(before);
  con.cvar('sv_jump', 1, { pinned: true });
  expect(con.pinned()).toEqual(['sv_jump', 'Alive', 'respawn']);
  expect(con.find('respawn').args).toEqual([
    { name: 'count', type: 'int', optional: true, defaultValue: '3', min: 1 },
  ]);
});

test("the user's choice outranks the game's, and is saved", async () => {
  const storage = mapStorage();
  const first = game({ storage });
  const { errors } = await first.execute('pin FOV; unpin alive; unpin alive; pin fvo');
  first.flush();
  const con = game({ storage });
  expect([con.pinned(), errors]).toEqual([
    ['sv_jump', 'respawn', 'fov'],
    ['"alive" is not pinned.', expect.stringContaining('Did you mean fov?')],
  ]);
  expect((await con.execute('unpin; unwatch; pin alive; unwatch; unwatch alive')).errors).toEqual([
    '"alive" is pinned. Unpin it first.',
  ]);
  expect([con.pinned(), con.watches().length]).toEqual([['Alive'], 1]);
});

test('only what the access level may use is pinned', async () => {
  const con = game({ build: 'release', unlock: () => 'support' });
  expect(con.pinned()).toEqual(['sv_jump', 'Alive']);
  await con.unlock('token');
  expect(con.pinned()).toContain('respawn');
});

test("the commands yield to a game's names", async () => {
  const con = game();
  const heard = [];
  con.on('tweaks', ({ action }) => heard.push(action));
  con.command('tweaks', { run: () => 'mine' });
  expect([(await con.execute('tweaks; tilde.tweaks; tilde.tweaks 0')).output, heard]).toEqual([
    ['mine'],
    ['toggle', 'hide'],
  ]);
});

test('help lists a command under its group', async () => {
  const con = createConsole();
  con.command('heal', { group: 'Player', run() {} });
  expect((await con.execute('help')).output.join('\n')).toMatch(/^Player\n +heal/m);
});
