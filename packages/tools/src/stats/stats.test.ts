import { createConsole, FCVAR, realTime } from '@tilde-console/core';
import { afterEach, expect, test, vi } from 'vitest';
import { addStats } from '../index';
import * as off from '../off';

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
});

/** A game whose clock and frames the test moves. */
function game(options = {}, consoleOptions = {}) {
  const page = Object.assign(new EventTarget(), { hidden: false });
  const waiting = new Set<() => void>();
  let now = 0;
  const con = createConsole({ frames: 'manual', ...consoleOptions });
  vi.stubGlobal('document', page);
  vi.stubGlobal('requestAnimationFrame', () => 0);
  const clock = vi.spyOn(realTime, 'now').mockImplementation(() => now);
  vi.spyOn(realTime, 'inNextFrame').mockImplementation((work) => {
    waiting.add(work);
    return () => waiting.delete(work);
  });
  const stats = addStats(con, options);
  const spend = (milliseconds) => void (now += milliseconds);

  function frames(count, length, work = () => {}) {
    for (let frame = 0; frame < count; frame++) {
      const end = now + length;
      work();
      now = Math.max(now, end);
      const due = [...waiting];
      waiting.clear();
      due.forEach((step) => step());
    }
  }
  const read = async () => (await con.execute('stat', { data: true })).emitted[0].data;
  const hitches = () => con.log.text().match(/hitch.*/g) ?? [];
  return { con, stats, page, waiting, clock, spend, frames, read, hitches };
}

test('while off there is no loop, no clock and no watch, and work still runs', async () => {
  const { con, stats, waiting, clock, frames } = game();
  const expectOff = () => {
    clock.mockClear();
    expect(stats.time('a', () => 7)).toBe(7);
    expect([waiting.size, clock.mock.calls.length, con.watches()]).toEqual([0, 0, []]);
  };
  expectOff();
  await con.execute('stat timers; stat fps');
  frames(3, 16);
  expect(waiting.size).toBe(1);
  await con.execute('stat none');
  expectOff();
  await con.execute('stat fps');
  con.dispose();
  expectOff();
  expect(off.addStats().time('a', () => 7)).toBe(7);
});

test('timers sum, nest, recurse and rethrow, and go when they fall idle', async () => {
  const { con, stats, spend, frames, read } = game({ show: 'timers' });
  function work(extra = 0) {
    stats.time('physics', () => {
      stats.time('physics', () => spend(1));
      stats.time('contacts', () => spend(2 + extra));
    });
    stats.time('ai', () => spend(1));
    expect(() => stats.time('ai', () => [spend(1), JSON.parse('')])).toThrow(SyntaxError);
  }
  frames(10, 20, work);
  frames(1, 20, () => work(10));
  expect(await read()).toMatchObject({
    fps: 50,
    timers: [
      { name: 'physics', depth: 0, mean: 4, worst: 13 },
      { name: 'contacts', depth: 1, mean: 3, worst: 12 },
      { name: 'ai', depth: 0, mean: 2, worst: 2 },
    ],
  });
  await con.execute('unwatch');
  expect(con.watches()).toHaveLength(4);
  frames(121, 20);
  expect(con.watches()).toHaveLength(1);
});

test('names without end make 32 timers and one warning', async () => {
  const { con, stats, frames, read } = game({ show: 'timers' });
  frames(3, 16, () => {
    for (let id = 0; id < 99; id++) expect(stats.time(`n${id}`, () => id)).toBe(id);
  });
  expect((await read()).timers).toHaveLength(32);
  expect(con.log.counts.warn).toBe(1);
});

test('the budget follows a fast screen, stays when the game slows, and can be set', async () => {
  const { frames, read } = game({ show: 'fps' });
  frames(40, 33);
  expect((await read()).budget).toBe(16.7);
  frames(70, 1000 / 120);
  frames(70, 33);
  expect((await read()).budget).toBe(8.3);
  expect((await game({ show: 'fps', budget: 33.3 }).read()).budget).toBe(33.3);
});

test('a hitch names the timers that took the time, and a hidden tab is none', () => {
  const { stats, page, spend, frames, hitches } = game({ show: 'fps' });
  frames(60, 16);
  page.dispatchEvent(new Event('visibilitychange'));
  frames(1, 60_000);
  frames(1, 84, () => stats.time('update', () => stats.time('physics', () => spend(71))));
  expect(hitches()).toEqual(['hitch: 84 ms (physics 71 ms)']);
});

test('a long stall does not hide the hitches after it', () => {
  const { frames, hitches } = game({ show: 'fps' });
  frames(10, 16);
  frames(1, 5000);
  frames(1, 60);
  expect(hitches()).toEqual(['hitch: 5000 ms', 'hitch: 60 ms']);
});

test('neither a slow game nor a stuttering one floods the log', () => {
  const slow = game({ show: 'fps' });
  slow.frames(1000, 100);
  expect(slow.hitches()).toEqual(['hitch: 100 ms']);

  const { frames, hitches } = game({ show: 'fps' });
  for (let round = 0; round < 100; round++) {
    frames(9, 10);
    frames(1, 100 + round);
  }
  expect(hitches()).toHaveLength(7);
  expect(hitches().at(-1)).toMatch(/after \d+ more$/);
});

test('stat is for developers unless it has flags, and bad input is named', async () => {
  const release = { build: 'release' };
  expect((await game({}, release).con.execute('stat fps')).ok).toBe(false);
  const { con } = game({ flags: FCVAR.RELEASE }, release);
  expect((await con.execute('stat fps')).ok).toBe(true);
  expect(() => addStats(con, { budget: 0 })).toThrow('budget must be milliseconds above 0, not 0');
  vi.unstubAllGlobals();
  expect((await con.execute('stat fps')).errors[0]).toContain('no requestAnimationFrame');
});
