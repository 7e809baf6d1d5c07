import { describe, expect, test, vi } from 'vitest';
import { logged, manual, mapStorage, record } from '../../test/setup';
import { createConsole, FCVAR, memoryFiles, t } from '../index';

const ARCHIVE = { flags: FCVAR.ARCHIVE };

test('any built-in cvar that seta kept opens again, in either build', async () => {
  const storage = mapStorage();
  const first = createConsole({ storage });
  for (const { name, kind } of first.list())
    if (kind === 'cvar') await first.execute(`seta ${name} 1`);
  first.dispose();
  const cheats = (build) => createConsole({ storage, build }).cvar('sv_cheats', false).value;
  expect([cheats('development'), cheats('release')]).toEqual([true, false]);
});

describe('between two scenes', () => {
  test('loadState and applyLatched reach a cvar that is not registered now', async () => {
    const con = createConsole();
    const register = (scope) => [
      scope.cvar('v', 1, ARCHIVE),
      scope.cvar('players', 8, { flags: FCVAR.LATCH }),
    ];
    const scene = con.scope();
    register(scene);
    await con.execute('v 2; players 16');
    const state = con.saveState();
    await con.execute('v 3');
    scene.dispose();
    con.loadState(state);
    con.applyLatched();
    expect([register(con).map(({ value }) => value), con.saveState().cvars]).toEqual([
      [2, 16],
      { v: '2' },
    ]);
  });

  test("registering again is no change: it tells only its own onChange, and keeps another tab's value", async () => {
    const storage = mapStorage();
    const [con, other] = [createConsole({ storage }), createConsole({ storage })];
    const first = con.cvar('v', 1, ARCHIVE);
    first.set(2);
    con.flush();
    other.cvar('v', 1, ARCHIVE).set(7);
    other.flush();
    const [event, onChange] = [vi.fn(), vi.fn()];
    con.on('change', event);
    first.dispose();
    con.cvar('v', 1, { ...ARCHIVE, onChange });
    con.flush();
    expect([
      event.mock.calls,
      onChange.mock.calls,
      JSON.parse(storage.getItem('tilde')).cvars,
    ]).toEqual([[], [[2, 1]], { v: '7' }]);
  });

  test('a narrower registration clamps only while it lasts', () => {
    const con = createConsole();
    const wide = con.cvar('v', 1, ARCHIVE);
    wide.set(80);
    const narrow = con.cvar('v', 1, { ...ARCHIVE, max: 10 });
    expect(wide.value).toBe(10);
    narrow.dispose();
    expect([wide.value, con.saveState().cvars]).toEqual([80, { v: '80' }]);
  });

  test('an action that is held ends before its command goes', () => {
    const con = createConsole();
    const scene = con.scope();
    const calls = record(scene, '+f', '-f');
    con.execute('bind k +f');
    con.binds.press('k');
    scene.dispose();
    con.binds.release('k');
    expect([calls, logged(con)]).toEqual([['+f', '-f'], []]);
  });
});

test("what the game wrote to an exposed property outlasts cheats, loadState and exposing it again, and stays the game's to change", async () => {
  const con = createConsole();
  const player = { hp: 100, mana: 100, at: [0, 0] };
  con.expose('hp', player, 'hp', { flags: FCVAR.CHEAT | FCVAR.ARCHIVE });
  con.expose('mana', player, 'mana');
  con.expose('at', player, 'at', { type: t.vec2(), max: 9 });
  await con.execute('sv_cheats 1; mana 50; at 4 50');
  player.hp = player.mana = 12;
  player.at[0]++;
  con.loadState(con.saveState());
  await con.execute('sv_cheats 0');
  con.expose('mana', player, 'mana').dispose();
  expect(player).toEqual({ hp: 12, mana: 12, at: [5, 9] });
});

test('a subscriber never hears a value that another listener has replaced', async () => {
  const con = createConsole();
  const v = con.cvar('v', 1, { onChange: (value) => value > 10 && v.set(10) });
  const heard = [];
  v.subscribe((value) => heard.push(value));
  await con.execute('v 20');
  expect(heard).toEqual([10]);
});

test('a LATCH cvar waits for loaded state too, and its reset follows a new default', async () => {
  const con = createConsole();
  const options = { flags: FCVAR.LATCH | FCVAR.ARCHIVE };
  const size = con.cvar('size', 8, options);
  con.loadState({ version: 1, cvars: { size: '16' } });
  expect([size.value, size.pending]).toEqual([8, 16]);
  con.applyLatched();
  await con.execute('reset size');
  con.applyLatched();
  expect([con.cvar('size', 12, options).value, con.saveState().cvars]).toEqual([12, {}]);
});

test('seta in the defaults saves a change, and never the default itself', async () => {
  const con = createConsole();
  con.cvar('fov', 90);
  await con.start({ defaults: 'seta fov 100' });
  await con.execute('fov 110');
  expect(con.saveState().userCvars).toEqual({ fov: '110' });
  await con.execute('fov 100; host_writeconfig; exec config');
  expect(con.saveState().userCvars).toEqual({});
});

test('to a user, what the defaults set is the default, across scenes too', async () => {
  const con = createConsole();
  const first = con.cvar('speed', 1, ARCHIVE);
  await con.start({ defaults: 'speed 4' });
  expect((await con.execute('differences; speed 9')).output).toEqual(['0 changed cvars']);
  first.dispose();
  const speed = con.cvar('speed', 1, ARCHIVE);
  await con.execute('reset speed');
  expect([speed.value, con.find('speed').defaultValue, con.saveState().cvars]).toEqual([
    4,
    '4',
    {},
  ]);
});

test('an action with no ending is released in silence', () => {
  const con = createConsole();
  const calls = record(con, '+jump');
  con.execute('bind k +jump');
  con.binds.press('k');
  con.binds.release('k');
  expect([calls, logged(con)]).toEqual([['+jump'], []]);
});

test('start reads its files though the game has an exec of its own', async () => {
  const con = createConsole({
    files: memoryFiles({ 'a.cfg': 'echo a', 'autoexec.cfg': 'echo b' }),
  });
  record(con, 'exec', 'execifexists');
  expect((await con.start({ defaults: 'a' })).output).toEqual(['a', 'b']);
});

test('an action that begins late in an endless job is still ended', () => {
  const { con, frames } = manual();
  const calls = record(con, '+a', '-a');
  con.execute('alias spin "wait; spin"; bind k "wait; +a; spin"');
  con.binds.press('k');
  con.binds.release('k');
  frames(2);
  expect(calls).toEqual(['+a', '-a']);
});

test('a secret stays one in text for vstr, after a plainer registration, and past a //', async () => {
  const files = memoryFiles();
  const con = createConsole({ files });
  con.cvar('pw', '', { flags: FCVAR.PROTECTED | FCVAR.ARCHIVE });
  const pw = con.cvar('pw', '');
  const lines = [
    'pw a//hunter2',
    'seta login "pw hunter2"',
    'login',
    'bind p "echo pw is not set"',
    'alias in "pw hunter2"',
    'host_writeconfig',
  ];
  for (const line of lines) await con.submit(line);
  expect(
    JSON.stringify([con.log.text(), con.list(), con.saveState(), files.read('config.cfg')]),
  ).not.toContain('hunter2');
  con.loadState(con.saveState());
  expect([(await con.execute('vstr login; in')).ok, pw.value, con.binds.list()]).toEqual([
    true,
    'hunter2',
    [{ key: 'P', body: 'echo pw is not set' }],
  ]);
});

test('a forced value locks its cvar even where the type would refuse it', async () => {
  const con = createConsole();
  const flags = FCVAR.REPLICATED;
  const map = con.cvar('map', 'old', { type: t.enum(() => ['old']), flags });
  con.cvar('size', 1, { flags });
  con.force({ map: 'new', size: 'huge' });
  expect([map.value, (await con.execute('size 2')).ok]).toEqual(['new', false]);
});

test.each([
  ['a cheat', FCVAR.CHEAT, (con) => con.execute('sv_cheats 1; g 1'), (con) => con.lock()],
  ["a server's value", FCVAR.REPLICATED, (con) => con.force({ g: '1' }), (con) => con.force({})],
])('an object that is no longer exposed loses %s when that ends', (_, flags, begin, end) => {
  const [con, world] = [createConsole(), { g: 800 }];
  const handle = con.expose('g', world, 'g', { flags });
  begin(con);
  handle.dispose();
  expect(world.g).toBe(1);
  end(con);
  expect(world.g).toBe(800);
});

describe('an object that is no longer exposed', () => {
  function setup(flags, text) {
    const [con, world] = [createConsole(), { g: 800 }];
    const { dispose } = con.expose('g', world, 'g', { flags });
    con.execute(text);
    return { con, world, dispose };
  }

  test("gets the user's own value back from a server", () => {
    const { con, world, dispose } = setup(FCVAR.REPLICATED, 'g 20');
    con.force({ g: '99' });
    dispose();
    con.force({});
    expect(world.g).toBe(20);
  });

  test('keeps what the game has written to it since', () => {
    const { con, world, dispose } = setup(FCVAR.CHEAT, 'sv_cheats 1; g 1');
    dispose();
    world.g = 50;
    con.lock();
    expect(world.g).toBe(50);
  });

  test('is not read when a server comes', () => {
    const { con, world, dispose } = setup(FCVAR.REPLICATED, '');
    const get = vi.fn();
    dispose();
    Object.defineProperty(world, 'g', { get });
    con.force({ g: '4' });
    expect(get).not.toHaveBeenCalled();
  });
});
