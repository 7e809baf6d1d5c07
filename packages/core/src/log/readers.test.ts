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

describe.each(['addSink', 'subscribe'])('a reader from %s', (join) => {
  test.each(Object.keys(TRACED))('that logs %s does not hear its own line', async (when) => {
    const rig = watched();
    rig.con.log[join](() => TRACED[when](rig.reply));
    rig.con.log.info('go');
    await expectSettled(rig);
    expect(logged(rig.con)).toEqual(['go', 'reply 0']);
  });

  const ways = Object.entries(TRACED);
  test.each(ways)('and another that both log %s settle', async (_, later) => {
    const rig = watched();
    rig.con.log[join](() => later(rig.reply));
    rig.con.log[join](() => later(rig.reply));
    rig.con.log.info('go');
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

test('a game that logs every frame reaches every reader in each frame', async () => {
  const rig = watched();
  const slow = [];
  const subscriber = vi.fn();
  rig.con.log.addSink(async ({ text }) => (await sleep(300), slow.push(text)));
  rig.con.log.subscribe(subscriber);
  const lines = await playFrames(rig.con, 300);
  await expectSettled(rig);
  expect([rig.seen.texts, slow]).toEqual([lines, lines]);
  expect(subscriber).toHaveBeenCalledTimes(300);
});

test('a slow sink that logs hears all the lines of a running game, and none of its own', async () => {
  const rig = watched();
  const sent = [];
  rig.con.log.addSink(async ({ text }) => (await sleep(100), sent.push(text), rig.reply()));
  const lines = await playFrames(rig.con, 200);
  await expectSettled(rig);
  expect([sent, rig.con.log.size]).toEqual([lines, 400]);
});

test('a sink hears each line of a long streak before the log call returns', async () => {
  const { con, seen } = watched();
  for (let frame = 1; frame <= 200; frame++) {
    con.log.info(`frame ${frame}`);
    expect(seen.texts).toHaveLength(frame);
    await pass(16);
  }
});
