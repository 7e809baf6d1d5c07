import { FCVAR, memoryFiles, quote } from '@tilde-console/core';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { mapStorage, openGame } from '../../test/recorded-game';

vi.setConfig({ testTimeout: 180_000 });

async function recorded(statements = 'seed 5; +right; step 100; motd hi; step 30') {
  const game = openGame();
  await game.run(`sv_cheats 1; map c; record a; ${statements}`);
  return game.stop();
}
const withFile = (text, options) => openGame({ files: memoryFiles({ 'a.cfg': text }), ...options });

/** Calls `work` once, in the middle of a replay. */
function onFrame({ time }, frame, work) {
  const first = time.frame;
  time.onFrame(() => time.frame === first + frame && work());
}

test('the first difference is named by file, line and frame, and nothing runs after it', async () => {
  const text = await recorded();
  const line = text.split('\n').findIndex((each) => each.startsWith('assert "player x"')) + 1;
  const game = withFile(text, { gravity: 9 });
  const { errors, emitted } = await game.con.execute('replay a', { data: true });
  expect(errors).toEqual([
    expect.stringMatching(`^a.cfg:${line}: Assertion failed: expected "player x" ==`),
    `The replay stopped at a.cfg:${line}, on frame 60.`,
  ]);
  expect(emitted).toEqual([
    { name: 'replay', data: { file: 'a.cfg', ok: false, frame: 60, line } },
  ]);
  expect(game.time.frame).toBe(60);
});

test('a recording that is cut anywhere is refused before anything runs', async () => {
  const text = await recorded();
  const files = memoryFiles();
  const game = openGame({ files });
  for (let length = 0; length < text.trimEnd().length; length++) {
    files.write('a.cfg', text.slice(0, length));
    expect((await game.run('replay a')).errors).toEqual([
      expect.stringMatching(/a.cfg is cut short/),
    ]);
  }
  expect(game.time.frame).toBe(0);
  expect((await game.run('replay b')).errors[0]).toMatch(/b.cfg was not found/);
});

test('a command that has gone is named, and so is a cvar', async () => {
  const text = await recorded('step 3; spawn x; step 3');
  const game = withFile(text.replace('set map', 'set old_map'));
  game.spawn.dispose();
  const { errors, output } = await game.run('replay a');
  expect(errors[0]).toMatch(/^a.cfg:\d+: Unknown command or cvar "spawn"/);
  expect(errors[1]).toMatch(/on frame 3\.$/);
  expect(output).toContain('a.cfg sets cvars that the game did not register: old_map.');
  expect(game.con.find('old_map')).toBeUndefined();
});

test("a user's timer that is due with one of the game's comes after it, as in the file", async () => {
  const game = withFile(await recorded('after 0.1 spawn mine; restart; step 10'));
  expect((await game.run('replay a')).errors).toEqual([]);
});

test('live input is ignored, and a key can still stop it', async () => {
  const game = withFile(await recorded());
  const { con } = game;
  await game.run('bind x stop; host_timers game; every 0.1 spawn mine');
  let typed;
  onFrame(game, 10, () => {
    con.binds.press('w');
    con.binds.press('s', 0.7);
    con.binds.press('z');
    typed = con.submit('gravity 1');
  });
  expect((await game.run('replay a')).errors).toEqual([]);
  expect((await typed).errors[0]).toMatch(/gravity must wait for the replay of a.cfg/);
  expect(game.actions.map(({ down }) => down)).toEqual([false, true, true]);

  onFrame(game, 10, () => con.binds.press('x'));
  expect([(await game.run('replay a')).errors, game.time.frame]).toEqual([['Cancelled.'], 140]);
});

describe.each([
  ['a success', {}, () => {}],
  ['a difference', { gravity: 9 }, () => {}],
  ['stop', {}, ({ run }) => run('stop')],
  ['cancel', {}, ({ run }) => run('cancel')],
  ['dispose', {}, ({ recorder }) => recorder.dispose()],
])("after %s, the user's settings are as they were", (_, options, interrupt) => {
  test.each([true, false])('with paused %s', async (paused) => {
    const storage = mapStorage();
    const game = withFile(await recorded(), { storage, ...options });
    const { con, run } = game;
    const exposed = { volume: 1 };
    con.expose('volume', exposed, 'volume');
    exposed.volume = 7;
    await run('seta mine 1; map waiting; gravity 3; seed 2; host_timescale 2');
    con.binds.press('w');
    game.time.setPaused(paused);
    function stored() {
      con.flush();
      return [...storage.items];
    }
    const settings = () => [
      con
        .list()
        .filter(({ kind, name }) => kind === 'cvar' && name !== 'host_recorder')
        .map(({ name, value, pending }) => [name, value, pending]),
      game.actions.map(({ value }) => value),
      game.time.paused,
      stored(),
    ];
    const before = settings();
    let midway;
    onFrame(game, 50, () => {
      midway = [stored(), exposed.volume];
      interrupt(game);
    });
    await run('replay a');
    expect([settings(), midway]).toEqual([before, [before[3], 1]]);
    expect((await run('undo; undo')).output).toEqual(['Undoing host_timescale.', 'Undoing seed.']);
  });
});

test("a scene's cvar has the recording's value, and afterwards the user's saved one", async () => {
  function withScene(storage, files) {
    const game = openGame({ storage, files, recorder: { restart: 'restart; scene' } });
    let speed;
    game.con.command('scene', {
      run: () => void (speed = game.con.scope('scene').cvar('speed', 1, { flags: FCVAR.ARCHIVE })),
    });
    game.con.watch('speed now', () => speed.value);
    return game;
  }
  async function saving(value) {
    const storage = mapStorage();
    const { run, con } = withScene(storage);
    await run(`scene; speed ${value}`);
    con.dispose();
    return storage;
  }
  const files = memoryFiles();
  await withScene(await saving(2), files).run('record a; step; stop');
  const game = withScene(await saving(3), files);
  expect(files.read('a.cfg')).toContain('assert "speed now" == 2');
  expect([(await game.run('replay a')).errors, game.con.find('speed').value]).toEqual([[], '3']);
});

test('it starts from the defaults cfg, and cheats do not outlast a lock', async () => {
  const text = await recorded('gravity 4; step 200');
  const options = { flags: 0, build: 'release', unlock: () => 'cheat' };
  const game = withFile(text.replace('gravity 4\n', ''), options);
  await game.con.unlock('token');
  await game.con.start({ defaults: 'gravity 4' });
  await game.run('gravity 1; sv_cheats 1; god 1');
  expect((await game.run('replay a')).errors).toEqual([]);

  const guest = game.con.guest({ access: 'cheat', name: 'sam' });
  onFrame(game, 190, game.con.lock);
  await guest.execute('replay a');
  expect(['sv_cheats', 'god', 'gravity'].map((name) => guest.find(name).value)).toEqual([
    '0',
    '0',
    '1',
  ]);
});

test('any play gives the same game on a fresh console with other settings', async () => {
  const key = fc.constantFrom('d', 's', 'w', 'z');
  const statement = fc.oneof(
    fc.constantFrom(
      ...['undo', 'redo', 'squad', 'broken', 'go', 'toggle god', 'sv_cheats 1', 'sv_cheats 0'],
      ...['map b', 'restart', 'preset_save p', 'preset p', 'resetall', 'obj world.knob 3'],
      ...['after 0.05 go', 'pause', 'resume', 'step 3', '+jump', '-jump', 'inc seed', 'vstr motd'],
      ...['alias go "squad; inc gravity"', 'bind d "+right 0.5; go"', 'host_timescale 2'],
    ),
    fc.string({ unit: 'binary', maxLength: 8 }).map((text) => `motd ${quote(text)}`),
    fc.double({ min: 0, max: 99, noNaN: true }).map((value) => `gravity ${value}`),
  );
  const MOVES = {
    run: ({ run }, text) => run(text),
    press: ({ con }, name, tenths) => con.binds.press(name, tenths / 10),
    release: ({ con }, name) => con.binds.release(name),
    drag: ({ con }, value, drag) => con.execute(`terrain ${value}`, { editor: true, drag }),
    play: ({ play }, frames) => play(frames),
  };
  const moveOf = (kind, ...parts) => fc.tuple(fc.constant(kind), ...parts);
  const move = fc.oneof(
    { weight: 3, arbitrary: moveOf('run', statement) },
    moveOf('press', key, fc.nat(10)),
    moveOf('release', key),
    moveOf('drag', fc.nat(9), fc.constantFrom('move', 'move', undefined)),
    moveOf('play', fc.nat(12)),
  );
  const moves = (maxLength) => fc.array(move, { maxLength, size: 'max' });
  async function perform(game, list) {
    for (const [kind, ...parts] of list) await MOVES[kind](game, ...parts);
  }
  await fc.assert(
    fc.asyncProperty(moves(10), moves(50), moves(10), async (before, play, othersOwn) => {
      const game = openGame({ recorder: { interval: 5 } });
      await perform(game, before);
      await game.run('record a');
      await perform(game, play);
      const world = { ...game.world };
      const other = withFile(await game.stop());
      await perform(other, othersOwn);
      await other.run('alias step broken; set assert 1; alias obj broken; alias go broken');
      // Giving the settings back is a change too, which this game notices.
      let replayed;
      other.con.on('command', ({ origin }) => origin.file && (replayed = { ...other.world }));
      const { errors } = await other.run('replay a');
      expect([errors, replayed]).toEqual([[], world]);
    }),
    { seed: 20261218, numRuns: 200 },
  );
});
