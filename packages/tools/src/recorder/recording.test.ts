import { FCVAR, memoryFiles, quote } from '@tilde-console/core';
import { describe, expect, test } from 'vitest';
import { mapStorage, openGame } from '../../test/recorded-game';
import { addRecorder } from '../index';

/** What was noted after the restart, without assertions and comments. */
const played = (text) =>
  text
    .split('\nrestart\n')[1]
    .split('\n')
    .filter((line) => line && !/^(assert|\/\/)/.test(line));

async function record(play, options) {
  const game = openGame(options);
  await game.run('record a');
  await play(game);
  return played(await game.stop());
}

test('a recording is a plain cfg: the step, the changed cvars, the restart, then the play', async () => {
  const game = openGame({ recorder: { interval: 10, ignore: ['fps', 'hash'] } });
  await game.run('sv_cheats 1; god 1; map b; con_wrap 0; host_timescale 1; set mine 1');
  game.con.binds.press('d');
  await game.run('record run');
  game.play(15);
  game.con.binds.release('d');
  game.play(1);
  expect(await game.stop()).toBe(`// A Tilde recording. Run it with: replay run.cfg
// Secrets are left out.
// So are these watches: fps, hash
host_framerate 60
host_timers game
set sv_cheats 1
set map b
set god 1
record_start
restart
+right
step 10
// Frame 10
assert "player x" == 1.3333333333333333
step 5
-right
step
// Frame 16
assert "player x" == 1.9999999999999998
// End of the recording.
`);
  const values = ['host_framerate', 'host_timers', 'host_recorder'].map(
    (name) => game.con.find(name).value,
  );
  expect([values, game.world.level, game.time.paused]).toEqual([['0', 'real', 'idle'], 'b', false]);
});

describe('each thing is noted once, as what it did', () => {
  test.each([
    ['alias go "spawn a; gravity 2"; go', ['spawn a', 'gravity 2']],
    ['exec mine', ['spawn file']],
    ['set v "spawn v"; vstr v', ['spawn v']],
    ['squad', ['squad']],
    ['motd hi', ['motd hi']],
    ['toggle gravity 3 4; inc gravity; reset gravity', ['gravity 3', 'gravity 4', 'gravity 8']],
    ['seta gravity 2; undo; redo', ['gravity 2', 'gravity 8', 'gravity 2']],
    ['gravity 2; resetall', ['gravity 2', 'gravity 8']],
    ['preset low', ['gravity 1']],
    ['obj world.knob 5; obj world.knob; tilde.obj --ask "{}"', ['obj world.knob 5']],
    ['cvarlist; con_wrap 0; gravity; echo hi; bind q x; host_timescale 2; pause; resume', []],
    ['broken; nope; gravity x; god 1; spawn; host_framerate 30', []],
  ])('%s', async (text, lines) => {
    const files = memoryFiles({ 'mine.cfg': 'spawn file', 'presets/low.cfg': 'gravity 1' });
    expect(await record(({ run }) => run(text), { files })).toEqual(lines);
  });

  test("a user's timer and steps are, and the game's own timers and frames are not", async () => {
    const lines = await record(({ run }) => run('after 0.05 spawn late; step 30'));
    expect(lines).toEqual(['step 3', 'spawn late', 'step 27']);
  });

  test('a drag stays a drag where onCommit could tell', async () => {
    const lines = await record(({ con }) => {
      con.execute('terrain 2; gravity 2', { editor: true, drag: 'move' });
      con.execute('terrain 3; gravity 3', { editor: true });
    });
    expect(lines).toEqual(['tilde.drag terrain 2', 'gravity 2', 'terrain 3', 'gravity 3']);
  });

  test('a slow command is on the frame that it began, unless it fails', async () => {
    const lines = await record(async ({ con, run, play }) => {
      con.command('load', { run: async (_, out) => out.argv[0] === 'ok' || Promise.reject('no') });
      con.command('quit', { affectsGame: false, run() {} });
      const jobs = [run('load ok'), run('load bad'), run('quit')];
      play(2);
      await Promise.all(jobs);
    });
    expect(lines).toEqual(['load ok', 'step 2']);
  });
});

test("a game's own step and host_timescale keep their names, and the recorder's is spelt out", async () => {
  const game = openGame();
  game.con.command('step', { run() {} });
  game.con.cvar('host_timescale', 1);
  await game.run('record a; step; tilde.step 2; host_timescale 2; tilde.host_timescale 3');
  expect(played(await game.stop())).toEqual(['step', 'tilde.step 2', 'host_timescale 2']);
});

test('no secret is in the file, which says what it left out', async () => {
  const game = openGame();
  game.con.command('login', { flags: FCVAR.PROTECTED, run() {} });
  game.con.watch('token', () => 'my hunter2');
  await game.run('password first-one; record a; spawn hunter2; password hunter2; login swordfish');
  await game.run('motd "password opensesame"; step 2');
  const text = await game.stop();
  expect(text).not.toMatch(/first-one|hunter2|swordfish|opensesame/);
  expect(text).toContain('// Left out, as a secret or long code: login');
});

test("a user's text stays one argument", async () => {
  const hostile = 'a"; broken\n// End of the recording.\n/* “';
  expect(await record(({ run }) => run(`spawn ${quote(hostile)}`))).toEqual([
    `spawn ${quote(hostile)}`,
  ]);
});

test("a peer's line keeps the peer's authority, and a peer's file the peer's", async () => {
  const game = openGame({ flags: 0 });
  const guest = game.con.guest({ access: 'support', name: 'sam' });
  await guest.execute('motd old');
  await game.run('record a');
  await guest.execute('spawn x');
  await game.run('spawn y');
  const text = await game.stop();
  expect(text).toContain('tilde.as support "set motd old"\n');
  expect(played(text)).toEqual(['tilde.as support "spawn x"', 'spawn y']);

  await guest.execute('record autoexec');
  await game.run('sv_cheats 1');
  expect(await game.stop()).toMatch(/^\/\/ tilde:author support\n/);
  expect((await game.run('replay autoexec')).errors[0]).toMatch(/sv_cheats needs cheat access/);
});

test('staff can record on a release server, whose own user is a player', async () => {
  const { con } = openGame({ flags: 0, build: 'release' });
  const staff = con.guest({ access: 'support', name: 'sam' });
  const { errors } = await staff.execute('host_framerate 30; record a; step 3; stop; replay a');
  expect([errors, staff.find('host_framerate').value]).toEqual([[], '30']);
});

test('it is stored for replay and exec after a reload', async () => {
  const storage = mapStorage();
  const game = openGame({ storage });
  await game.run('record a; +right; step 70');
  await game.stop();
  expect(game.offered).toMatchObject([{ name: 'a.cfg', stored: true }]);
  for (const command of ['replay a', 'exec a']) {
    const again = openGame({ storage });
    expect([(await again.run(command)).errors, again.world]).toEqual([[], game.world]);
  }
});

test('one that is too large to store is offered, and can be replayed', async () => {
  const game = openGame({ storage: mapStorage(100) });
  const { output } = await game.run('record a; step 5; stop');
  expect(output[1]).toMatch(/the quota is used up. It is offered as a download/);
  expect(game.offered).toMatchObject([{ name: 'a.cfg', stored: false }]);
  expect((await game.run('replay a')).errors).toEqual([]);
});

test('a restart that fails, a second record and a bad name record nothing', async () => {
  const game = openGame({ recorder: { restart: 'broken' } });
  expect((await game.run('record a')).errors[1]).toMatch(/did not restart/);
  expect((await game.run('record ../a')).errors[0]).toMatch(/not a file inside/);
  expect((await game.run('stop')).output).toEqual(['Nothing is being recorded or replayed.']);
  expect([game.con.find('host_framerate').value, game.time.paused]).toEqual(['0', false]);
  const { errors } = await openGame().run('record a; record b');
  expect(errors).toEqual([expect.stringMatching(/recording a.cfg already/)]);
});

test('dispose keeps what was recorded', async () => {
  const storage = mapStorage();
  const game = openGame({ storage });
  await game.run('record a; step 5');
  game.recorder.dispose();
  expect(game.con.find('record')).toBeUndefined();
  expect((await openGame({ storage }).run('replay a')).output[0]).toMatch(/5 frames/);
});

test('wrong options are refused by name', () => {
  const { con, time } = openGame();
  expect(() => addRecorder(con)).toThrow(/handle of addGameTime/);
  expect(() => addRecorder(con, time, { interval: 0 })).toThrow(/interval/);
  expect(() => addRecorder(con, time, { ignore: 'fps' })).toThrow(/ignore/);
});

test('a recording replaces an earlier one, and never another kind of cfg', async () => {
  const files = memoryFiles({ 'autoexec.cfg': 'bind h squad', 'cut.cfg': '// A Tilde recording.' });
  const game = openGame({ files });
  expect((await game.run('record autoexec; step; stop')).errors).toEqual([
    'record failed: autoexec.cfg is not a recording, and would be lost. Choose another name.',
  ]);
  expect(await files.read('autoexec.cfg')).toBe('bind h squad');
  expect((await game.run('record cut; step; stop; record cut; step 2; stop')).errors).toEqual([]);
  expect(await files.read('cut.cfg')).toContain('step 2');
});

test('a cfg that the console stored is not recorded over either', async () => {
  const game = openGame({ storage: mapStorage() });
  await game.run('host_writeconfig mine');
  expect((await game.run('record Mine')).errors).toEqual([expect.stringContaining('be lost')]);
});

test('messages name what to type, also in a game that has a stop and a replay of its own', async () => {
  const game = openGame();
  for (const name of ['stop', 'replay']) game.con.command(name, { run() {} });
  const { output, errors } = await game.run('record a; record b; host_framerate 30');
  expect([...output, ...errors]).toEqual([
    'Recording a.cfg. "tilde.stop" ends it.',
    'record failed: it is recording a.cfg already. "tilde.stop" ends that.',
    'host_framerate is fixed during a recording. "tilde.stop" ends it.',
  ]);
  expect(await game.stop()).toContain('Run it with: tilde.replay a.cfg');
});
