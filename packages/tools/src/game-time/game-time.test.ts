import { createConsole, FCVAR } from '@tilde-console/core';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import * as offCore from '../../../core/src/off';
import { addGameTime } from '../index';
import * as off from '../off';

const SEEDED = { seed: 17, numRuns: 50 };

function game(options = {}, con = createConsole({ frames: 'manual' })) {
  const steps = [];
  const time = addGameTime(con, { update: (seconds) => steps.push(seconds), ...options });
  con.watch('frames', () => steps.length);
  return { con, time, steps };
}
const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);
const errorsOf = async (con, text) => (await con.execute(text)).errors;

describe('advance', () => {
  test('passes real time on, scaled, until the game is paused', async () => {
    const { con, time, steps } = game();
    time.advance(0.02);
    await con.execute('host_timescale 0.5');
    time.advance(0.02);
    await con.execute('pause');
    time.advance(0.02);
    expect([time.paused, con.find('host_paused').value]).toEqual([true, '1']);
    await con.execute('resume');
    time.advance(0.04);
    expect([steps, time.frame, time.seconds]).toEqual([[0.02, 0.01, 0.02], 3, 0.05]);
  });

  test('a hitch counts for the longest step, and speed makes more steps, not longer ones', async () => {
    const { con, time, steps } = game({ maxStep: 0.25 });
    time.advance(30);
    await con.execute('host_timescale 2');
    time.advance(Infinity);
    expect(steps).toEqual([0.25, 0.25, 0.25]);
  });

  test('fixed steps keep up with real time, and a hitch leaves no debt', () => {
    const frames = fc.array(fc.double({ min: 0, max: 0.5, noNaN: true }));
    fc.assert(
      fc.property(fc.integer({ min: 1, max: 240 }), frames, (framerate, lengths) => {
        const { time, steps } = game({ framerate });
        for (const length of lengths) {
          const before = time.frame;
          time.advance(length);
          expect(time.frame - before).toBeLessThanOrEqual(Math.ceil(framerate / 10));
        }
        const behind = sum(lengths.map((length) => Math.min(length, 0.1))) - sum(steps);
        expect(behind).toBeGreaterThan(-1e-5);
        expect(behind).toBeLessThan(1 / framerate);
        expect(steps.every((step) => step === 1 / framerate)).toBe(true);
      }),
      SEEDED,
    );
  });

  test('what is no length of time runs nothing, and is said once', () => {
    const { con, time, steps } = game({ framerate: 60 });
    for (const bad of [-0.001, NaN, -5, undefined, '1', 0]) time.advance(bad);
    time.advance(1 / 60);
    expect(steps).toEqual([1 / 60]);
    expect(con.log.counts.warn).toBe(1);
    expect(con.log.text()).toContain('NaN was ignored');
  });

  test('a first frame that began before a slow load is no mistake, but a later one is', () => {
    const { con, time, steps } = game();
    time.advance(-0.5);
    expect([steps, con.log.counts.warn]).toEqual([[], 0]);
    time.advance(-0.5);
    expect([steps, con.log.counts.warn]).toEqual([[], 1]);
  });

  test("a step's length is not taken for a rate", async () => {
    expect(() => game({ framerate: 1 / 60 })).toThrow('counts steps in a second');
    const { con, steps } = game({ framerate: 50 });
    expect(await errorsOf(con, 'host_framerate 0.016; step')).toEqual([
      expect.stringContaining('counts steps in a second'),
    ]);
    expect(steps).toEqual([1 / 50]);
  });

  test("the game's own error reaches it, and the next frame runs", () => {
    const update = vi.fn().mockImplementationOnce(() => {
      throw new Error('boom');
    });
    const { time } = game({ update });
    expect(() => time.advance(0.01)).toThrow('boom');
    time.advance(0.01);
    expect(time.frame).toBe(2);
  });

  test('a pause from inside a frame holds back the rest that were due', () => {
    const { con, time } = game({ framerate: 60 });
    time.onFrame(() => time.frame === 2 && con.execute('pause'));
    time.advance(0.1);
    expect(time.frame).toBe(2);
  });

  test.each([{}, { framerate: 50, maxStep: 0.05 }])(
    'the off build gives the same steps: %o',
    (options) => {
      const real = game(options);
      const steps = [];
      const update = (seconds) => steps.push(seconds);
      const time = off.addGameTime(offCore.createConsole(), { ...options, update, paused: true });
      for (const length of [0.016, 0.017, 3, NaN, 0.001, 0.03]) {
        real.time.advance(length);
        time.advance(length);
      }
      expect(steps.length).toBeGreaterThan(4);
      expect([steps, time.frame]).toEqual([real.steps, real.time.frame]);
    },
  );
});

describe('step', () => {
  test('holds its job for exactly its frames, and leaves the game paused', async () => {
    const { con, time, steps } = game();
    con.command('at', { run: () => time.frame });
    const result = con.execute('step 3; at; host_framerate 10; step; at; step 0; at');
    time.advance(0.1);
    expect((await result).output).toEqual(['3', '4', '4']);
    expect([steps, time.paused]).toEqual([[1 / 60, 1 / 60, 1 / 60, 0.1], true]);
  });

  test('a second is refused, as is resume, and a cancelled one runs no more', async () => {
    const { con, time } = game({ paused: true });
    const long = con.execute('step 1000000000');
    // A timer gets its turn meanwhile.
    await vi.waitUntil(() => time.frame > 0);
    expect(await errorsOf(con, 'step')).toEqual([expect.stringContaining('another step')]);
    expect(await errorsOf(con, 'resume')).toEqual([expect.stringContaining('a step is running')]);
    const { frame } = time;
    expect(await errorsOf(con, 'cancel; step 5000')).toEqual([]);
    expect([(await long).errors, time.frame - frame]).toEqual([['Cancelled.'], 5000]);
  });

  test('a loop of steps is within the limits of a job, also for a peer', async () => {
    const { con, time } = game();
    const peer = con.guest({ access: 'developer', name: 'replay' });
    const stop = new AbortController();
    time.onFrame(() => time.frame === 3000 && stop.abort());
    const result = await peer.execute('alias go "step; go"; go', { signal: stop.signal });
    expect([result.errors, time.frame]).toEqual([['Cancelled.'], 3000]);
    expect(await errorsOf(con, 'alias no "step 0; no"; no')).toEqual([
      expect.stringContaining('Stopped'),
    ]);
  });

  test('an update that throws fails it, with the frame', async () => {
    const { con, time } = game({
      update() {
        if (time.frame === 2) throw new Error('boom');
      },
    });
    expect(await errorsOf(con, 'step 9')).toEqual(['step failed: the game threw in frame 3: boom']);
    expect(await errorsOf(con, 'step')).toEqual([]);
  });

  test('a second addGameTime ends the first, and its step, and lets its game run on', async () => {
    const { con, time, steps } = game();
    let second;
    time.onFrame(() => {
      if (time.frame === 2) second = game({}, con);
    });
    expect(await errorsOf(con, 'host_timescale 2; step 9')).toEqual([
      'step failed: game time was removed after 2 of its frames.',
    ]);
    time.dispose();
    await con.execute('step 4');
    time.advance(0.01);
    expect([second.time.frame, steps.slice(2)]).toEqual([4, [0.01]]);
  });
});

describe('step_until', () => {
  test('stops on the first frame that holds, the last allowed one included', async () => {
    const { con, time } = game();
    const { output } = await con.execute('step_until frames >= 7 7; step_until frames > 2');
    expect(output).toEqual(['Reached after 7 frames.', 'Reached after 0 frames.']);
    expect([time.frame, time.paused]).toEqual([7, true]);
  });

  test('fails when its frames run out', async () => {
    expect(await errorsOf(game().con, 'step_until frames < 0 20')).toEqual([
      'step_until failed: after 20 frames, expected frames < 0, found 20.',
    ]);
  });

  test('says the same of a secret whatever is guessed, and runs no frame', async () => {
    const { con, time } = game();
    con.cvar('pin_code', 4711, { flags: FCVAR.PROTECTED });
    const refusal = ['pin_code holds a secret, so it cannot be compared.'];
    expect(await errorsOf(con, 'step_until pin_code > 1')).toEqual(refusal);
    expect(await errorsOf(con, 'step_until pin_code < 1')).toEqual(refusal);
    expect([time.frame, time.paused]).toEqual([0, false]);
  });
});

describe('timers', () => {
  test('count real time unless asked, and then fire on their frame', async () => {
    let now = 0;
    const { con, time } = game({}, createConsole({ frames: 'manual', now: () => now }));
    const fired = [];
    con.command('note', { run: (_, out) => void fired.push(`${out.raw} ${time.frame}`) });
    await con.execute(
      'after 2 note real; host_timers game; after 1 note once; every 0.5 note each',
    );
    await con.execute('step 45');
    now = 500;
    expect((await con.execute('jobs')).output).toEqual([
      '1: after 2 "note real" (1.5 s left)',
      '2: after 1 "note once" (0.25 s of game time left)',
      '3: every 0.5 "note each" (0.25 s of game time left)',
    ]);
    now = 9000;
    con.tick();
    await con.execute('step 45');
    expect(fired).toEqual(['each 30', 'real 45', 'once 60', 'each 60', 'each 90']);
  });

  test('go on through a hot reload, and in real time once game time has gone', async () => {
    let now = 0;
    const con = createConsole({ frames: 'manual', now: () => now });
    const fire = vi.fn();
    game({ timers: 'game' }, con);
    con.every(1, fire);
    await con.execute('step 30');
    const { time } = game({}, con);
    await con.execute('step 60');
    expect(fire).toHaveBeenCalledTimes(1);
    time.dispose();
    now = 500;
    con.tick();
    expect(fire).toHaveBeenCalledTimes(2);
  });

  test("a game's own follow game time in the off build too", () => {
    const con = offCore.createConsole({ frames: 'manual' });
    const time = off.addGameTime(con, { update() {}, framerate: 60, timers: 'game' });
    const fired = [];
    con.every(0.05, () => fired.push(time.frame));
    time.advance(0.1);
    expect(fired).toEqual([3, 6]);
  });
});

test('a player has none of it unless the flags say so, and a remote one never', async () => {
  const release = () => createConsole({ build: 'release' });
  const closed = game({}, release());
  expect([(await closed.con.execute('pause')).ok, closed.con.pinned()]).toEqual([false, []]);
  const { con, time } = game({ flags: FCVAR.RELEASE }, release());
  await con.guest({ access: 'player', name: 'far' }).execute('pause');
  expect(time.paused).toBe(false);
  await con.execute('pause');
  expect(time.paused).toBe(true);
});

test.each([
  [undefined, 'either an "update" function or "page: true"'],
  [{ page: true, update() {} }, 'either an "update" function or "page: true"'],
  [{ update() {}, framerate: NaN }, 'framerate must be a number from 0 to 1000, not NaN'],
  [{ update() {}, maxStep: 0 }, 'maxStep must be a number from 0.001 to 60, not 0'],
  [{ update() {}, timers: true }, 'timers must be "real" or "game"'],
])('bad options are refused: %o', (options, message) => {
  expect(() => addGameTime(createConsole(), options)).toThrow(message);
});
