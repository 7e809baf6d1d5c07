import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createConsole, FCVAR, t } from '../index';
import { PlainCopier } from '../inspect/plain-data';

function game() {
  const con = createConsole({ frames: 'manual' });
  const position = { x: 1, y: 2 };
  con.cvar('speed', 3, { flags: FCVAR.RELEASE });
  con.command('where', { flags: FCVAR.RELEASE, run: () => position });
  con.command('report', { flags: FCVAR.RELEASE, run: (_, out) => out.emit('at', position) });
  const data = (text, view = con) => view.execute(text, { data: true });
  return { con, position, data, staff: con.guest({ access: 'support', name: 'staff' }) };
}

test('a result has data only if it was asked for', async () => {
  const { con, position, data } = game();
  expect(Object.keys(await con.execute('report; where'))).toEqual(['ok', 'output', 'errors']);
  const result = await data('report; where');
  expect(result.value).toBe(position);
  expect(result.emitted).toEqual([{ name: 'at', data: position }]);
  expect(result).not.toHaveProperty('cut');
});

test.each([
  ['speed', 3],
  ['where; speed 4; speed', 4],
  ['alias w where; w', { x: 1, y: 2 }],
  ['later', 'done'],
  ['relay', { x: 1, y: 2 }],
  ['where; report', undefined],
  ['where; nonsense', undefined],
])('the value of "%s"', async (text, value) => {
  const { con, data } = game();
  con.command('later', { run: async () => 'done' });
  con.command('relay', { run: (_, out) => out.execute('where') });
  expect((await data(text)).value).toEqual(value);
});

test("a job has what its nested statements emit, and nothing of another job's", async () => {
  const { con, data } = game();
  con.command('twice', { run: (_, out) => void out.execute('report; wait; report') });
  const job = data('twice');
  await con.execute('report');
  con.tick();
  expect((await job).emitted).toHaveLength(2);
});

test('an endless emitter is cut', async () => {
  const { con, data } = game();
  con.command('flood', { run: (_, out) => Array.from({ length: 10_001 }, () => out.emit('x')) });
  expect(await data('flood')).toMatchObject({ cut: true, emitted: { length: 10_000 } });
});

test('no secret is in the data', async () => {
  const { con, data } = game();
  con.cvar('password', 'hunter22', { flags: FCVAR.PROTECTED });
  con.cvar('nextmap', 'password hunter22');
  con.command('login', {
    flags: FCVAR.PROTECTED,
    args: { word: t.string() },
    run({ word }, out) {
      out.emit('tried', { deep: [{ down: { word } }] });
      out.emit('count', 1);
      return word;
    },
  });
  const results = await Promise.all(['password', 'nextmap', 'login hunter22'].map((x) => data(x)));
  expect(results.map(({ value }) => value)).toEqual(['***', 'password ***', '***']);
  expect(results[2].emitted.map((event) => event.data)).toEqual(['***', 1]);
});

describe('a guest', () => {
  test('gets each value as it was at that moment', async () => {
    const { con, position, data, staff } = game();
    const job = data('report; wait; report', staff);
    position.x = 9;
    con.tick();
    expect((await job).emitted.map((event) => event.data.x)).toEqual([1, 9]);
  });

  test('gets the nearest thing to what JSON lacks, and is told of a cut', async () => {
    const { con, data, staff } = game();
    const value = { map: new Map([['a', new Set([1n])]]), list: Float32Array.of(1, NaN), run() {} };
    con.command('odd', { run: () => value });
    const plain = { map: [['a', ['1']]], list: [1, null] };
    expect(await data('odd', staff)).toMatchObject({ value: plain });
    value.self = value;
    expect(await data('odd', staff)).toMatchObject({ value: { self: '[Circular]' }, cut: true });
  });

  test('who is a player gets no more than was printed', async () => {
    const { con, data } = game();
    const player = con.guest({ access: 'player', name: 'player' });
    expect(await data('report; where', player)).toMatchObject({ value: undefined, emitted: [] });
    expect((await data('speed', player)).value).toBe(3);
  });
});

test('a copy is what JSON gives, or else says that it was cut, and keeps to its room', () => {
  const property = fc.property(fc.jsonValue(), fc.nat(400), (value, room) => {
    const copier = new PlainCopier(room);
    const json = JSON.stringify(copier.copy(value));
    if (!copier.cut) expect(json).toBe(JSON.stringify(value));
    expect(json.length).toBeLessThan(room + 32);
  });
  fc.assert(property, { seed: 15, numRuns: 500 });
});
