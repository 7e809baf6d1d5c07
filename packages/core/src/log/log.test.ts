import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { entries, logged, manual, SEEDED } from '../../test/setup';
import { createConsole, createFilter } from '../index';

describe('the store', () => {
  test('an entry has its id, time, level, channel and plain text', () => {
    const { con, frames } = manual();
    frames(15);
    con.log.channel('physics', { color: '#5CB359' }).warn('%d bodies asleep', 12);
    expect(entries(con)).toEqual([
      {
        id: 0,
        time: 1.5,
        level: 'warn',
        channel: 'physics',
        color: '#5CB359',
        text: '12 bodies asleep',
        count: 1,
      },
    ]);
    expect(con.log.text()).toBe('[1.500] physics: 12 bodies asleep');
  });

  test('repeats fold and keep their id, sinks see each, and command output never folds', async () => {
    const con = createConsole();
    const sink = vi.fn();
    con.log.addSink(sink);
    con.log.info('a');
    con.log.write({ text: 'a' });
    con.log.warn('a');
    await con.execute('echo b; echo b; con_fold 0');
    con.log.info('c');
    con.log.info('c');
    expect(entries(con).map(({ id, count }) => [id, count])).toEqual([
      [0, 2],
      [1, 1],
      [2, 1],
      [3, 1],
      [4, 1],
      [5, 1],
    ]);
    expect(sink).toHaveBeenCalledTimes(7);
  });

  test('it behaves as a list that drops its oldest, under any appends, caps and clears', () => {
    const step = fc.oneof(
      fc.record({ add: fc.nat(1500), size: fc.nat(30) }),
      fc.record({ cap: fc.integer({ min: 1, max: 3000 }) }),
      fc.constant({}),
    );
    fc.assert(
      fc.property(fc.array(step, { maxLength: 8 }), (steps) => {
        const con = createConsole({ maxLines: 2000, maxBytes: 20_000 });
        let [model, id, cap] = [[], 0, 2000];
        for (const { add, size, cap: next } of steps) {
          if (next) con.execute(`con_maxlines ${(cap = next)}`);
          else if (add === undefined) model = (con.log.clear(), []);
          for (let line = 0; line < add; line++, id++) {
            model.push({ id, text: String(id).padEnd(size), level: id % 3 ? 'info' : 'warn' });
            con.log[model.at(-1).level](model.at(-1).text);
          }
          let bytes = model.reduce((sum, { text }) => sum + text.length, 0);
          while (model.length > cap || bytes > 20_000) bytes -= model.shift().text.length;
        }
        expect(entries(con).map(({ id, text, level }) => ({ id, text, level }))).toEqual(model);
        expect(con.log.counts.warn).toBe(model.filter(({ level }) => level === 'warn').length);
      }),
      { ...SEEDED, numRuns: 60 },
    );
  });

  test('an entry over 64 KB is cut and says so, and huge lines cannot pass the byte bound', () => {
    const con = createConsole({ maxBytes: 200_000 });
    for (let line = 0; line < 20; line++) con.log.info(String(line).repeat(1_000_000));
    expect(con.log.at(-1).text).toMatch(/\[cut: a log entry holds 64 KB\]$/);
    expect([con.log.size, con.log.at(-1).text.length]).toEqual([3, 65_536]);
  });

  test('subscribers hear once a frame, never from the log call', () => {
    const { con, frames } = manual();
    const listener = vi.fn();
    const stop = con.log.subscribe(listener);
    con.log.info('a');
    con.log.info('b');
    expect(listener).not.toHaveBeenCalled();
    frames(3);
    stop();
    con.log.info('c');
    frames();
    expect(listener).toHaveBeenCalledTimes(1);
  });

  test('a sink that throws or logs does not feed the log without end', () => {
    const con = createConsole();
    con.log.addSink(() => {
      throw new Error('down');
    });
    con.log.addSink(({ text }) => text.startsWith('x') && con.log.info(`x${text}`));
    con.log.info('x');
    con.log.info('y');
    expect(logged(con)).toEqual(['x', 'A log sink failed: down', 'xx', 'y']);
  });
});

describe('formatting', () => {
  function entry(...args) {
    const { log } = createConsole();
    log.info(...args);
    return log.at(0);
  }
  const cycle = { name: 'a' };
  cycle.self = cycle;
  const revoked = Proxy.revocable({}, {});
  revoked.revoke();

  test.each([
    [['%s|%d|%i|%f|%o|%O', 'a', 1.9, '7px', '1.5x', { a: 1 }, [1]], 'a|1|7|1.5|{a: 1}|[1]'],
    [['%d %s', Symbol('x')], 'NaN %s'],
    [['100%% %s', 'a', 'b', 2], '100% a b 2'],
    [['50%% %d'], '50%% %d'],
    [['%s', '%d', 5], '%d 5'],
    [[null, undefined, -0, 10n, Symbol('s')], 'null undefined -0 10n Symbol(s)'],
    [[new Map([['a', new Set([1])]])], 'Map(1) {"a" => Set(1) {1}}'],
    [
      [new Uint8Array([1, 2]), new ArrayBuffer(4), new Date(0), /x/g],
      'Uint8Array(2) [1, 2] ArrayBuffer(4) 1970-01-01T00:00:00.000Z /x/g',
    ],
    [[cycle], '{name: "a", self: [Circular]}'],
    [
      [
        new (class Vec {
          x = 1;
        })(),
        function go() {},
        Object.create(null),
      ],
      'Vec {x: 1} ƒ go() {}',
    ],
    [
      [
        {
          get bad() {
            throw new Error('no');
          },
        },
      ],
      '{bad: [Getter]}',
    ],
    [[revoked.proxy], '[Unreadable]'],
  ])('case %# gives its text', (args, text) => {
    expect(entry(...args).text).toBe(text);
  });

  test('an error shows its message, stack and cause', () => {
    const { text } = entry(new Error('outer', { cause: new TypeError('inner') }));
    expect(text).toMatch(/^Error: outer\n +at [^]*\nCaused by: TypeError: inner\n +at /);
  });

  test('an AggregateError shows the errors in it', () => {
    expect(entry(new AggregateError([new Error('one'), 'two'], 'both')).text).toMatch(
      /both[^]*Error: one[^]*"two"/,
    );
  });

  test('a graph of 100,000 nodes is a short preview with a bounded detail, as it was when logged', () => {
    const root = { name: 'scene', children: [] };
    for (let id = 0; id < 100_000; id++)
      root.children.push({ id, parent: root, position: { x: id, y: 0 } });
    const { text, detail } = entry(root);
    root.name = 'changed';
    expect(text).toMatch(
      /^\{name: "scene", children: Array\(100000\) \[\{id: 0, parent: \[Circular\]/,
    );
    expect(text.length).toBeLessThan(160);
    expect(detail).toContain('{id: 30,');
    expect(detail.length).toBeLessThan(10_000);
  });

  test('ANSI and %c colours become spans over plain text', () => {
    expect(entry('a\x1b[1;31mb\x1b[22;38;5;196mc\x1b[48;2;1;2;3md\x1b[0m\x1b[2Ke')).toMatchObject({
      text: 'abcde',
      spans: [
        { from: 1, to: 2, bold: true, color: 1 },
        { from: 2, to: 3, color: 'rgb(255,0,0)' },
        { from: 3, to: 4, color: 'rgb(255,0,0)', background: 'rgb(1,2,3)' },
      ],
    });
    expect(entry('%ca%cb', 'color: red; background: url(//x)', '').spans).toEqual([
      { from: 0, to: 1, color: 'red' },
    ]);
  });

  test("Quake's codes are opt-in", async () => {
    const con = createConsole();
    con.log.info('x^2');
    await con.execute('con_quakecolors 1');
    con.log.info('^1a^7b');
    expect(entries(con)).toMatchObject([
      { text: 'x^2' },
      { text: 'ab', spans: [{ from: 0, to: 1, color: 9 }] },
    ]);
  });
});

describe('the filter', () => {
  test.each([
    ['', 'x', '', true],
    ['GRAV, drone', 'the gravity', '', true],
    ['grav,drone', 'other', '', false],
    ['grav,-body', 'gravity body', '', false],
    ['-body,grav', 'gravity body', '', false],
    ['-body', 'other', '', true],
    ['-, ,', 'x', '', true],
    ['a.c(', 'abc(', '', false],
    ['phys', 'x', 'physics', true],
    ['x,-phys', 'x', 'physics', false],
    ['physics: x', 'x', 'physics', true],
  ])('%j on %j in %j gives %j', (text, line, channel, expected) => {
    expect(createFilter(text).matches(line, channel)).toBe(expected);
  });

  test('ranges are in order and merged, and keep their place after letters that grow in lower case', () => {
    expect(createFilter('bc,ab').ranges('İİ ABC ab')).toEqual([
      { from: 3, to: 6 },
      { from: 7, to: 9 },
    ]);
  });
});
