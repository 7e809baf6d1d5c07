import { describe, expect, test } from 'vitest';
import { logged, manual, mapStorage } from '../../test/setup';
import { createConsole, FCVAR, memoryFiles } from '../index';

describe.each(['CHEAT', 'READONLY'])('a %s cvar', (flag) => {
  const options = { flags: FCVAR[flag] | FCVAR.ARCHIVE };

  test.each([
    'god 1',
    'set god 1',
    'seta god 1',
    'alias a "god 1"; a',
    'bind k "god 1"',
    'bindtoggle k god',
    'toggle god',
    'incrementvar god 0 1 1',
    'multvar god 1 1 1',
    'set v "god 1"; vstr v',
    'after 0 god 1',
  ])('is not changed by %j', async (text) => {
    const { con, frames } = manual();
    const god = con.cvar('god', false, options);
    await con.execute(text);
    con.binds.press('k');
    frames();
    expect([god.value, logged(con, 'error')]).toEqual([
      false,
      [expect.stringMatching(/^god is (a cheat|read-only)/)],
    ]);
  });

  test('is not changed by set before it is registered', async () => {
    const con = createConsole();
    await con.execute('set god 1');
    expect(con.cvar('god', false, options).value).toBe(false);
  });

  test.each(['cvars', 'userCvars', 'secrets'])(
    'is not changed by edited %s in storage, or by loadState',
    (section) => {
      const state = JSON.stringify({ version: 1, [section]: { god: '1' } });
      const con = createConsole({ storage: mapStorage({ tilde: state }) });
      const god = con.cvar('god', false, options);
      expect(god.value).toBe(false);
      con.loadState(state);
      expect(god.value).toBe(false);
    },
  );

  test("is changed by the host's code", () => {
    const god = createConsole().cvar('god', false, options);
    god.set(true);
    expect(god.value).toBe(true);
  });
});

test('sv_cheats 0 resets cheats, pending and disposed ones too, and a saved one waits for sv_cheats 1', async () => {
  const con = createConsole();
  const saved = con.cvar('saved', 0, { flags: FCVAR.CHEAT | FCVAR.ARCHIVE });
  const latched = con.cvar('latched', 0, { flags: FCVAR.CHEAT | FCVAR.LATCH });
  const scene = con.cvar('scene', 0, { flags: FCVAR.CHEAT });
  await con.execute('sv_cheats 1; saved 1; latched 1; scene 1');
  scene.dispose();
  await con.execute('sv_cheats 0');
  con.applyLatched();
  expect([saved.value, latched.value]).toEqual([0, 0]);
  await con.execute('sv_cheats 1');
  expect([saved.value, con.cvar('scene', 0, { flags: FCVAR.CHEAT }).value]).toEqual([1, 0]);
});

test('a PROTECTED value is in no log, event, history, description or export', async () => {
  const files = memoryFiles();
  const con = createConsole({ files });
  const events = [];
  for (const name of ['beforeCommand', 'command', 'change', 'file'])
    con.on(name, (event) => events.push(event));
  const password = con.cvar('password', '', {
    flags: FCVAR.PROTECTED | FCVAR.ARCHIVE | FCVAR.NOTIFY,
    validate: (text) => text.length < 12,
  });
  const lines = [
    'password hunter2toolong',
    '/PASSWORD hunter2a',
    'echo x; set password "hunter2 b"',
    'toggle password hunter2c',
    'after 9 "password hunter2d"',
  ];
  for (const line of [
    ...lines,
    'password',
    'vstr password',
    'differences',
    'watch password',
    'jobs',
    'host_writeconfig',
  ])
    await con.submit(line);
  const state = con.saveState();
  for (const line of [
    'alias in "password hunter2e"',
    'bind k "password hunter2f"',
    'alias',
    'bind k',
    'host_writeconfig',
    'cancel',
  ])
    await con.submit(line);
  expect(password.value).toBe('hunter2c');
  const visible = [
    con.log.text(),
    events,
    con.history.entries,
    con.list(),
    con.watches(),
    con.complete('cancel '),
    state,
    con.saveState(),
    files.read('config.cfg'),
  ];
  expect(JSON.stringify(visible)).not.toContain('hunter2');
  expect(logged(con)).toContain('] echo x; set password ***');
});

test('a line that was kept before its name turned out to be PROTECTED leaves the history', async () => {
  const con = createConsole();
  await con.submit('seta password hunter2');
  expect(con.cvar('password', '', { flags: FCVAR.PROTECTED }).value).toBe('hunter2');
  expect(JSON.stringify(con.saveState())).not.toContain('hunter2');
});
