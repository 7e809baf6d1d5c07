import { createConsole, realTime } from '@tilde-console/core';
import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { addGameTime, addRecorder } from '../index';

const RealDate = Date;

/** A browser whose time and frames the test makes. */
function fakeBrowser() {
  const waiting = new Map();
  let now = 1000;
  let lastId = 0;
  vi.unstubAllGlobals();
  vi.stubGlobal('performance', Object.create({ now: () => now }));
  vi.stubGlobal(
    'Date',
    class extends RealDate {
      static now = () => 1e12 + Math.floor(now);
    },
  );
  vi.stubGlobal('cancelAnimationFrame', (id) => waiting.delete(id));
  vi.stubGlobal('requestAnimationFrame', (callback) => {
    waiting.set(++lastId, callback);
    return lastId;
  });
  function frame(milliseconds = 20) {
    now += milliseconds;
    for (const [id, callback] of [...waiting]) if (waiting.delete(id)) callback(now);
  }
  const con = createConsole({ frames: 'manual' });
  return { con, frame, take: (options) => addGameTime(con, { page: true, ...options }) };
}

function startLoop() {
  const stamps = [];
  requestAnimationFrame(function loop(timestamp) {
    stamps.push(timestamp);
    requestAnimationFrame(loop);
  });
  return stamps;
}

const globals = () => [
  requestAnimationFrame,
  cancelAnimationFrame,
  performance.now,
  Date,
  Date.now,
];
afterEach(() => vi.unstubAllGlobals());

test('every clock of the page tells game time, while the console stays on real time', async () => {
  const { con, frame, take } = fakeBrowser();
  const earlier = new Date(5);
  take();
  const stamps = startLoop();
  frame();
  await con.execute('host_timescale 0.5');
  frame();
  await con.execute('pause; after 1 echo live');
  frame(5000);
  con.tick();
  await con.execute('host_framerate 10; step');

  expect(stamps).toEqual([1020, 1030, 1130]);
  expect([performance.now(), Date.now(), +new Date()]).toEqual([1130, 1e12 + 1130, 1e12 + 1130]);
  expect([realTime.now(), realTime.date()]).toEqual([6040, 1e12 + 6040]);
  expect(con.log.text()).toContain('live');
  expect([earlier instanceof Date, earlier.constructor === Date, +new Date(7)]).toEqual([
    true,
    true,
    7,
  ]);
});

test('dispose gives back the very functions, and the frames that were asked for', () => {
  const { frame, take } = fakeBrowser();
  const before = globals();
  const time = take({ paused: true });
  const stamps = startLoop();
  const cancelled = vi.fn();
  const id = requestAnimationFrame(cancelled);
  frame();
  time.dispose();
  cancelAnimationFrame(id);
  frame();
  frame();
  expect([stamps, cancelled.mock.calls]).toEqual([[1040, 1060], []]);
  expect([globals(), Reflect.ownKeys(performance)]).toEqual([before, []]);
});

test('a wrapper that was put over ours goes on working, on real time', () => {
  const { frame, take } = fakeBrowser();
  const time = take({ paused: true });
  const ours = requestAnimationFrame;
  const { now } = performance;
  const theirs = (callback) => ours(callback);
  globalThis.requestAnimationFrame = theirs;
  const stamps = startLoop();
  frame();
  time.dispose();
  frame();
  frame();
  expect([requestAnimationFrame, stamps, now()]).toEqual([theirs, [1040, 1060], 1060]);
});

test('a second takeover, also by another console, goes on from the first', async () => {
  const { con, frame, take } = fakeBrowser();
  take({ paused: true });
  const stamps = startLoop();
  frame(9000);
  take();
  frame();
  addGameTime(createConsole({ frames: 'manual' }), { page: true });
  frame();
  expect([stamps, con.find('pause')]).toEqual([[1020, 1040], undefined]);
});

test('a callback that throws fails the step, and stops no other', async () => {
  const { con, frame, take } = fakeBrowser();
  take({ paused: true });
  requestAnimationFrame(() => {
    throw new Error('boom');
  });
  const stamps = startLoop();
  frame();
  expect((await con.execute('step 5')).errors).toEqual([expect.stringContaining('frame 1: boom')]);
  expect(stamps).toHaveLength(1);
});

test('a loop that awaits its frames gets every step, and one that spins on the clock ends', async () => {
  const { con, frame, take } = fakeBrowser();
  take({ paused: true });
  let frames = 0;
  void (async () => {
    for (;;) {
      await new Promise(requestAnimationFrame);
      for (let hop = 0; hop < 9; hop++) await undefined;
      frames++;
    }
  })();
  frame();
  await con.execute('step 30');
  await vi.waitUntil(() => frames === 30);
  const until = performance.now() + 5;
  while (performance.now() < until);
});

test('whatever is done, time never runs backwards and the loop is never lost', async () => {
  const step = fc.oneof(
    fc.integer({ min: 1, max: 400 }),
    fc.constantFrom('take', 'dispose', 'pause', 'resume', 'step 40', 'host_timescale 7'),
  );
  const property = fc.asyncProperty(fc.array(step, { size: 'medium' }), async (steps) => {
    const { con, frame, take } = fakeBrowser();
    const stamps = startLoop();
    const nows = [];
    const dates = [];
    let time;
    for (const what of steps) {
      if (typeof what === 'number') frame(what);
      else if (what === 'take') time = take();
      else if (what === 'dispose') time?.dispose();
      else {
        const done = con.execute(what);
        await undefined;
        // The first step waits for a real frame.
        frame(1);
        await done;
      }
      nows.push(performance.now());
      dates.push(Date.now());
    }
    time?.dispose();
    const count = stamps.length;
    frame();
    frame();
    expect(stamps).toHaveLength(count + 2);
    for (const list of [stamps, nows, dates]) expect(list).toEqual(list.toSorted((a, b) => a - b));
  });
  await fc.assert(property, { seed: 17, numRuns: 40 });
});

test('a game that subtracts timestamps replays exactly, however much later', async () => {
  const { con, frame, take } = fakeBrowser();
  frame(0.1);
  addRecorder(con, take({ paused: true }), { restart: 'restart' });
  let x = 0;
  let last = performance.now();
  requestAnimationFrame(function loop(now) {
    x += (120 * (now - last)) / 1000;
    last = now;
    requestAnimationFrame(loop);
  });
  con.watch('x', () => x);
  con.command('restart', { run: () => void (x = 0) });
  frame();
  await con.execute('record a; step 70; stop');
  for (const later of ['step 0', 'host_framerate 7; step 500', 'host_framerate 1; step 5000'])
    expect((await con.execute(`${later}; replay a; assert x ~= 140`)).errors).toEqual([]);
});

test('without animation frames it says what to do, and adds nothing', () => {
  const con = createConsole();
  expect(() => addGameTime(con, { page: true })).toThrow('Give it "update"');
  expect(con.find('pause')).toBeUndefined();
});
