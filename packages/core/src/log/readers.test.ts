import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { logged } from '../../test/setup';
import { createConsole } from '../index';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const pass = (milliseconds) => vi.advanceTimersByTimeAsync(milliseconds);
const sleep = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));

/** A console with a sink and a subscriber that only watch. */
function watched() {
  const con = createConsole();
  const seen = { texts: [], size: 0 };
  let replies = 0;
  con.log.addSink(({ text }) => void seen.texts.push(text));
  con.log.subscribe(() => (seen.size = con.log.size));
  return { con, seen, reply: () => con.log.info(`reply ${replies++}`) };
}

async function expectSettled({ con, seen }) {
  await pass(20_000);
  expect(vi.getTimerCount()).toBe(0);
  expect(seen.size).toBe(con.log.size);
  expect(seen.texts.toSorted()).toEqual(logged(con).toSorted());
}

async function playFrames(con, count) {
  const lines = Array.from({ length: count }, (_, frame) => `frame ${frame}`);
  for (const line of lines) {
    con.log.info(line);
    await pass(16);
  }
  return lines;
}

const TRACED = {
  'at once': (reply) => reply(),
  'after an await': async (reply) => (await null, reply()),
  'after awaiting a timer': async (reply) => (await sleep(40), reply(), await sleep(40)),
  'in a returned promise': (reply) => sleep(500).then(reply),
};
const UNTRACED = {
  'from a timer': (reply) => void setTimeout(reply, 5),
  'from a slow timer': (reply) => void setTimeout(reply, 150),
  'from a promise that it does not return': (reply) => void Promise.resolve().then(reply),
};

describe.each(['addSink', 'subscribe'])('a reader from %s', (join) => {
  test.each(Object.keys(TRACED))('that logs %s does not hear its own line', async (when) => {
    const rig = watched();
    rig.con.log[join](() => TRACED[when](rig.reply));
    rig.con.log.info('go');
    await expectSettled(rig);
    expect(logged(rig.con)).toEqual(['go', 'reply 0']);
  });

  test.each(Object.keys(UNTRACED))('that logs %s settles, and hears on', async (when) => {
    const rig = watched();
    rig.con.log[join](() => UNTRACED[when](rig.reply));
    rig.con.log.info('go');
    await expectSettled(rig);
    const { size } = rig.con.log;
    expect(size).toBeLessThan(50);
    rig.con.log.info('again');
    await expectSettled(rig);
    expect(rig.con.log.size).toBeGreaterThan(size + 1);
  });

  const ways = Object.entries({ ...TRACED, ...UNTRACED });
  test.each(ways)('and another that both log %s settle', async (_, later) => {
    const rig = watched();
    rig.con.log[join](() => later(rig.reply));
    rig.con.log[join](() => later(rig.reply));
    rig.con.log.info('go');
    await expectSettled(rig);
  });

  test('that logs from a timer settles once the game has stopped logging', async () => {
    const rig = watched();
    rig.con.log[join](() => void setTimeout(rig.reply, 50));
    await playFrames(rig.con, 10);
    await expectSettled(rig);
  });

  test('that rejects is reported, and is not woken by the report', async () => {
    const rig = watched();
    rig.con.log[join](() => sleep(5).then(() => Promise.reject(new Error('down'))));
    rig.con.log.info('go');
    await expectSettled(rig);
    expect(rig.con.log.at(-1)).toMatchObject({ id: 1, count: 1, level: 'error' });
  });
});

test('two sinks that answer only each other, from timers, settle', async () => {
  const rig = watched();
  const { log } = rig.con;
  log.addSink(({ text }) => text === 'ping' && setTimeout(() => log.info('pong'), 10));
  log.addSink(({ text }) => text === 'pong' && setTimeout(() => log.info('ping'), 10));
  log.info('ping');
  await expectSettled(rig);
});

test('a game that logs every frame reaches every reader, and a passive one in each frame', async () => {
  const rig = watched();
  const slow = [];
  const pane = vi.fn();
  const subscriber = vi.fn();
  rig.con.log.addSink(async ({ text }) => (await sleep(300), slow.push(text)));
  rig.con.log.subscribe(pane, { passive: true });
  rig.con.log.subscribe(subscriber);
  const lines = await playFrames(rig.con, 300);
  await expectSettled(rig);
  expect([rig.seen.texts, slow]).toEqual([lines, lines]);
  expect(pane).toHaveBeenCalledTimes(300);
  expect(subscriber.mock.calls.length).toBeGreaterThan(290);
});

test('a slow sink that logs hears all the lines of a running game, and none of its own', async () => {
  const rig = watched();
  const sent = [];
  rig.con.log.addSink(async ({ text }) => (await sleep(100), sent.push(text), rig.reply()));
  const lines = await playFrames(rig.con, 200);
  await expectSettled(rig);
  expect([sent, rig.con.log.size]).toEqual([lines, 400]);
});

test('no line is kept from a reader, whichever frame is the last', async () => {
  for (let count = 30; count < 40; count++) {
    const rig = watched();
    await playFrames(rig.con, count);
    await expectSettled(rig);
  }
});

test("a game's heartbeat after a streak is not taken for a reply", async () => {
  for (let period = 20; period < 400; period += 23) {
    const rig = watched();
    await playFrames(rig.con, 34);
    for (let beat = 0; beat < 12; beat++) {
      await pass(period);
      rig.con.log.info(`beat ${beat}`);
    }
    await expectSettled(rig);
  }
});

test('disposing the console hands a sink the lines that were held', async () => {
  const rig = watched();
  const lines = await playFrames(rig.con, 34);
  expect(rig.seen.texts).toHaveLength(33);
  rig.con.dispose();
  expect([rig.seen.texts, vi.getTimerCount()]).toEqual([lines, 0]);
});
