import fc from 'fast-check';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { SEEDED } from '../../test/setup';
import * as real from '../index';
import * as off from '../off';

let warn, error;
beforeEach(() => {
  warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  error = vi.spyOn(console, 'error').mockImplementation(() => {});
  return () => vi.restoreAllMocks();
});

test('it has the names of the real build, on its module and on its console', () => {
  const names = (tilde) => {
    const con = tilde.createConsole();
    const handles = [con.cvar('a', 1), con.watch('w'), con.guest({ access: 'player', name: 'x' })];
    const objects = [
      tilde,
      con,
      con.scope(),
      con.log,
      con.binds,
      con.history,
      con.layout,
      con.forTools,
    ];
    return { objects: objects.map((object) => Object.keys(object).sort()), handles };
  };
  const [wanted, given] = [names(real), names(off)];
  // The log of a build that never clears one has no need to say when.
  wanted.objects[3] = wanted.objects[3].filter((key) => key !== 'clearedAt');
  expect(given.objects).toEqual(wanted.objects);
  wanted.handles.forEach((handle, index) =>
    expect(Object.keys(given.handles[index])).toEqual(expect.arrayContaining(Object.keys(handle))),
  );
});

describe.each([
  ['the real build', real],
  ['the off build', off],
])('in %s', (_, { createConsole, FCVAR, t }) => {
  test.each([
    ['a number', 90, { min: 60, max: 120 }, [100, 500, NaN, '70'], [100, 120, 120, 120]],
    ['a whole number', 1, { type: t.int() }, [2, 2.5], [2, 2]],
    ['a bool', false, {}, [true, 0], [true, true]],
    ['a member', 'a', { options: ['a', 'b'] }, ['B', 'c'], ['b', 'b']],
    ['a labelled value', 1, { options: { One: 1, Four: 4 } }, [4, 2], [4, 4]],
    ['a colour', '#fff', { type: t.color() }, ['#F80', 'red'], ['#ff8800', '#ff8800']],
    [
      'a vector',
      [0, 0],
      { type: t.vec2(), max: 9 },
      [[1, 50], [1]],
      [
        [1, 9],
        [1, 9],
      ],
    ],
    ['a validated value', 2, { validate: (n) => n % 2 === 0 }, [4, 3], [4, 4]],
    ['a latched cheat', 1, { flags: FCVAR.LATCH | FCVAR.CHEAT }, [2], [2]],
  ])('%s is set, clamped, refused and reset', (_, initial, options, sets, values) => {
    const cvar = createConsole().cvar('v', initial, options);
    const before = cvar.value;
    expect(sets.map((value) => (cvar.set(value), cvar.value))).toEqual(values);
    expect([cvar.setBy, cvar.pending, cvar.defaultValue]).toEqual([
      { kind: 'code' },
      undefined,
      before,
    ]);
    cvar.reset();
    expect([cvar.value, cvar.setBy]).toEqual([before, { kind: 'default' }]);
  });

  test('a change is told once to each listener, and one that throws stops nothing', () => {
    const con = createConsole();
    const [onChange, onCommit, listener, event] = [vi.fn(), vi.fn(), vi.fn(), vi.fn()];
    const v = con.cvar('v', 1, { onChange, onCommit });
    v.subscribe(() => JSON.parse('{'));
    const stop = v.subscribe(listener);
    con.on('change', event);
    v.set(2);
    v.set(2);
    stop();
    v.set(3);
    expect([onChange, onCommit, listener].map(({ mock }) => mock.calls)).toEqual([
      [
        [2, 1],
        [3, 2],
      ],
      [[2], [3]],
      [[2, 1]],
    ]);
    expect(event.mock.calls[0]).toEqual([
      { name: 'v', value: 2, previous: 1, flags: 0, setBy: { kind: 'code' } },
    ]);
  });

  test('exposed properties are read and written through', () => {
    const con = createConsole();
    const body = { speed: 5, at: { x: 0, y: 0 }, fixed: Object.freeze({ n: 1 }) };
    const { at } = body;
    const speed = con.expose('speed', body, 'speed', { max: 9 });
    const fixed = con.expose('fixed', body.fixed, 'n');
    body.speed = 7;
    expect(speed.value).toBe(7);
    speed.set(50);
    fixed.set(2);
    con.expose('at', body, 'at').set({ x: 1, y: 2 });
    con.exposeAll('all_', body, { speed: { max: 20 } });
    con.expose('all_speed', body, 'speed').set(12);
    expect([body.speed, at, fixed.value, fixed.setBy.kind]).toEqual([
      12,
      { x: 1, y: 2 },
      1,
      'default',
    ]);
  });

  test('a keyed scope replaces the earlier one, whose value stays', () => {
    const con = createConsole();
    const heard = [];
    const load = (version) =>
      con.scope('player').cvar('v', 1, { onChange: () => heard.push(version) });
    con.scope('other').cvar('v', 1, { onChange: () => heard.push('other') });
    load(1);
    load(2).set(5);
    const newest = load(3);
    heard.length = 0;
    newest.set(newest.value + 1);
    expect([newest.value, heard]).toEqual([6, ['other', 3]]);
  });

  test("lock ends the cheats that the game set, and a game's flag has a bit", () => {
    const con = createConsole();
    const mine = con.defineFlag('mine', { color: 'red', meaning: '' });
    const god = con.cvar('god', false, { flags: FCVAR.CHEAT | mine });
    con.cvar('sv_cheats', false).set(true);
    god.set(true);
    con.lock();
    expect([god.value, mine]).toEqual([false, 1 << 30]);
  });

  test("a host's mistake throws, and sv_cheats starts off", () => {
    const con = createConsole();
    expect(() => con.cvar('v', 5, { max: 1 })).toThrow(/Change the default of v/);
    expect(con.cvar('sv_cheats', true).value).toBe(false);
  });
});

test('any registering, setting and disposing looks the same in both', () => {
  const small = fc.nat(5);
  const step = fc.tuple(
    fc.constantFrom('cvar', 'expose', 'set', 'set', 'reset', 'dispose', 'write'),
    small,
    small,
  );
  function play({ createConsole }, exposes, steps) {
    const con = createConsole();
    const [objects, handles, trace] = [[{ v: 1 }, { v: 2 }], [], []];
    con.on('change', (event) => trace.push(event));
    steps.forEach(([action, a, b], index) => {
      const options = { max: a + b, onChange: (...values) => trace.push([index, ...values]) };
      const handle = handles[b % handles.length];
      if (action === 'cvar' || action === 'expose')
        handles.push(
          exposes ? con.expose('v', objects[a % 2], 'v', options) : con.cvar('v', a, options),
        );
      else if (action === 'write') objects[b % 2].v = a;
      else handle?.[action](a);
      if (action === 'dispose' && handle) handles.splice(handles.indexOf(handle), 1);
      trace.push(
        JSON.stringify([
          objects,
          handles.map((each) => [each.value, each.defaultValue, each.setBy]),
        ]),
      );
    });
    return trace;
  }
  fc.assert(
    fc.property(fc.boolean(), fc.array(step, { maxLength: 12, size: 'max' }), (exposes, steps) => {
      expect(play(off, exposes, steps)).toEqual(play(real, exposes, steps));
    }),
    SEEDED,
  );
});

describe('the off build', () => {
  test('is silent for a game that only has cvars, commands, watches and a log', async () => {
    const con = off.createConsole();
    con.cvar('v', 1).set(2);
    con.command('x', { run() {} });
    con.watch('w').push(1);
    con.log.channel('game').info('hi');
    expect([(await con.start()).ok, warn.mock.calls, error.mock.calls]).toEqual([true, [], []]);
  });

  test.each([
    ['statements', (con) => con.execute('v 2')],
    ['statements', (con) => con.start({ defaults: 'default.cfg' })],
    ['binds', (con) => con.binds.press('w')],
    ['saved settings', (con) => con.cvar('v', 1, { flags: off.FCVAR.ARCHIVE })],
    ['saved settings', (con) => con.loadState(con.saveState())],
    ['log', (con) => con.log.addSink(() => {})],
    ['list of names', (con) => con.find('v')],
    ['remote access', (con) => con.force({ v: '1' })],
  ])('says once that it has no %s', (feature, use) => {
    const con = off.createConsole();
    use(con);
    use(con);
    expect(warn.mock.calls).toEqual([[expect.stringContaining(`has no ${feature}.`)]]);
  });

  test('fails a statement, and reports a refused value', async () => {
    const con = off.createConsole();
    con.cvar('v', 1).set('x');
    expect([(await con.execute('v 2')).ok, String(error.mock.calls[0][1])]).toEqual([
      false,
      'Error: v takes a number, not a value of type string.',
    ]);
  });
});
