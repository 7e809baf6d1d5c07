import { expect, test, vi } from 'vitest';
import { manual, mapStorage } from '../../test/setup';
import { createConsole, FCVAR, memoryFiles } from '../index';

const withTool = (con) => con.toolScope('tool').cvar('zoom', 1, { flags: FCVAR.ARCHIVE });

test("a tool's command gives way to the game's, and stays within reach", async () => {
  const con = createConsole();
  con.toolScope().command('pause', { run: () => 'tool' });
  const games = con.command('pause', { run: () => 'game' });
  expect((await con.execute('pause; tilde.pause')).output).toEqual(['game', 'tool']);
  games.dispose();
  expect((await con.execute('pause')).output).toEqual(['tool']);
});

test("a tool's cvar and a player's of the same name are saved apart", async () => {
  const storage = mapStorage();
  const first = createConsole({ storage });
  await first.execute('seta zoom wide');
  const zoom = withTool(first);
  expect(zoom.value).toBe(1);
  await first.execute('tilde.zoom 3');
  first.dispose();

  const second = createConsole({ storage });
  expect(withTool(second).value).toBe(3);
  expect(second.find('zoom').value).toBe('wide');
});

test("a game's cvar of the same name takes nothing over from a tool's, nor gives it back", async () => {
  const con = createConsole();
  const tools = withTool(con);
  await con.execute('zoom 3');
  const games = con.cvar('zoom', 10);
  expect(games.value).toBe(10);
  await con.execute('zoom 20');
  games.dispose();
  expect(tools.value).toBe(3);
});

test("set and seta reach a tool's cvar that nothing has displaced", async () => {
  const con = createConsole();
  const zoom = withTool(con);
  await con.execute('seta zoom 2');
  expect(zoom.value).toBe(2);
});

test('a written cfg spells a displaced cvar so that it reads back', async () => {
  const files = memoryFiles();
  const first = createConsole({ files });
  withTool(first);
  await first.execute('zoom 3; alias zoom "echo mine"; host_writeconfig saved');
  expect(files.read('saved.cfg')).toContain('tilde.zoom 3');

  const second = createConsole({ files });
  const zoom = withTool(second);
  await second.execute('exec saved');
  expect(zoom.value).toBe(3);
});

test("sv_cheats 0 resets a tool's cheat", async () => {
  const con = createConsole();
  const speed = con.toolScope().cvar('speed', 1, { flags: FCVAR.CHEAT });
  await con.execute('sv_cheats 1; speed 2; sv_cheats 0');
  expect(speed.value).toBe(1);
});

test("a tool's names are closed to remote players, whatever their flags", async () => {
  const con = createConsole({ build: 'release' });
  const scope = con.toolScope();
  scope.command('report', { flags: FCVAR.RELEASE, run() {} });
  scope.cvar('zoom', 1, { flags: FCVAR.RELEASE });
  expect((await con.execute('report; zoom 2')).ok).toBe(true);
  const { errors } = await con.guest({ access: 'player', name: 'guest' }).execute('report; zoom 3');
  expect(errors).toEqual(
    ['report', 'zoom'].map((name) => `${name} is not open to remote players.`),
  );
});

test('a scope cleans up once: when its key is used again, or the console ends', () => {
  const con = createConsole();
  const [first, second] = [vi.fn(), vi.fn()];
  con.toolScope('tool').onDispose(first);
  con.scope('tool');
  expect(first).not.toHaveBeenCalled();
  con.toolScope('tool').onDispose(second);
  expect(first).toHaveBeenCalledOnce();
  con.dispose();
  expect([first.mock.calls.length, second.mock.calls.length]).toEqual([1, 1]);
});

test.each([
  'tilde.token hunter2',
  'set tilde.token hunter2',
  'bind k "TILDE.token hunter2"',
  'tilde.login me;hunter2',
  '+tilde.talk hunter2',
])("a tool's secret is masked under its other spelling: %s", async (line) => {
  const { con } = manual();
  const tool = con.toolScope();
  const flags = FCVAR.PROTECTED;
  tool.cvar('token', '', { flags });
  tool.command('login', { flags, rawLine: true, run() {} });
  tool.command('+talk', { flags, run() {} });
  const events = [];
  con.on('command', (event) => events.push(event));
  expect((await con.submit(line)).ok).toBe(true);
  const travelled = [con.log.text(), con.history.entries, events, con.forTools.changesAsCfg()];
  expect(JSON.stringify(travelled)).not.toContain('hunter2');
});
