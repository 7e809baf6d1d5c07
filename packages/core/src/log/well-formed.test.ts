import fc from 'fast-check';
import { expect, test } from 'vitest';
import { entries, SEEDED } from '../../test/setup';
import { createConsole } from '../index';

const LONG = 'x'.repeat(70_000);
const anything = fc.oneof(
  fc.anything({ maxDepth: 1, withBigInt: true, withNullPrototype: true }),
  fc.constantFrom(NaN, Infinity, -1, 0, 2.5, 1e300, Symbol('s'), LONG, 'warn', 'output'),
  fc.integer({ min: -3, max: 20 }),
);
const fields = (...names) => Object.fromEntries(names.map((name) => [name, anything]));
const span = fc.record(fields('from', 'to', 'color', 'background', 'bold'));
const message = fc.record({
  ...fields('time', 'count', 'level', 'channel', 'color', 'script', 'screen', 'kind', 'detail'),
  text: fc.oneof(anything, fc.constant('some plain text')),
  spans: fc.oneof(anything, fc.array(fc.oneof(span, anything))),
});

function expectWellFormed(entry) {
  const { time, count, text, channel, color = '', detail = '', spans = [] } = entry;
  expect([Number.isFinite(time), Number.isSafeInteger(count), count > 0]).not.toContain(false);
  expect(['debug', 'info', 'warn', 'error']).toContain(entry.level);
  expect([undefined, 'echo', 'output']).toContain(entry.kind);
  for (const flag of [entry.script, entry.screen]) expect(flag ?? true).toBe(true);
  for (const value of [text, channel, color, detail]) {
    expect(typeof value === 'string' && value.length <= 65_536).toBe(true);
  }
  const edges = [0, ...spans.flatMap(({ from, to }) => [from, to]), text.length];
  expect(edges.every((edge, at) => Number.isInteger(edge) && edge >= (edges[at - 1] ?? 0))).toBe(
    true,
  );
}

test('every entry is well formed, whatever is written and whatever the clock says', () => {
  const readings = fc.array(anything, { minLength: 1 });
  fc.assert(
    fc.property(fc.oneof(message, anything), anything, readings, (given, name, times) => {
      let reads = 0;
      const con = createConsole({ now: () => times[reads++ % times.length] });
      con.log.write(given);
      con.log.write(given);
      con.log.channel(name, given).warn('\x1b[31m' + LONG, given);
      expect(con.log.size).toBeGreaterThan(1);
      entries(con).forEach(expectWellFormed);
    }),
    SEEDED,
  );
});

test('the time stands still while the clock is broken', () => {
  const readings = [NaN, 1000, 3000, undefined, 4000];
  const con = createConsole({ now: () => readings.shift() });
  for (const text of 'abcd') con.log.write({ text, time: NaN });
  expect(entries(con).map(({ time }) => time)).toEqual([0, 2, 2, 3]);
});

test("loose fields keep their meaning, and the caller's spans are not shared", () => {
  const { log } = createConsole();
  const spans = [{ from: 1, to: 99, bold: 1 }];
  log.write({ text: 'abc', channel: 7, color: 0x00b359, screen: 1, spans });
  spans[0].from = NaN;
  expect(log.at(0)).toMatchObject({
    channel: '7',
    color: '#00b359',
    screen: true,
    spans: [{ from: 1, to: 3, bold: true }],
  });
});
