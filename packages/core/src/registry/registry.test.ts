import { describe, expect, test, vi } from 'vitest';
import { entries, logged } from '../../test/setup';
import { createConsole, FCVAR, t } from '../index';

describe('cvars', () => {
  test('a typed value reaches the handle, its listeners and the change event, in any letter case', async () => {
    const con = createConsole();
    const [onChange, listener, event] = [vi.fn(), vi.fn(), vi.fn()];
    const gravity = con.cvar('sv_gravity', 800, { onChange });
    gravity.subscribe(listener);
    con.on('change', event);
    await con.submit('/SV_Gravity 200; sv_gravity 200');
    expect(gravity.value).toBe(200);
    expect(gravity.setBy).toEqual({ kind: 'prompt' });
    expect([onChange.mock.calls, listener.mock.calls]).toEqual([[[200, 800]], [[200, 800]]]);
    expect(event.mock.calls).toEqual([
      [{ name: 'sv_gravity', value: 200, previous: 800, flags: 0, setBy: { kind: 'prompt' } }],
    ]);
  });

  test('the name alone describes it', async () => {
    const con = createConsole();
    con.cvar('fov', 90, { min: 60, max: 120, help: 'View angle', flags: FCVAR.ARCHIVE }).set(100);
    expect((await con.execute('fov')).output).toEqual([
      'fov = 100 (default 90) - View angle',
      'float, 60 to 120, archive',
    ]);
  });

  test('a value past the range is clamped, and the console says so', async () => {
    const con = createConsole();
    const fov = con.cvar('fov', 90, { min: 60, max: 120 });
    expect(await con.execute('fov 500')).toMatchObject({
      ok: true,
      output: ['fov must be 60 to 120, so it was clamped to 120.'],
    });
    expect(fov.value).toBe(120);
  });

  test('a refused value gives one error and changes nothing, typed or from code', async () => {
    const con = createConsole();
    const size = con.cvar('size', 2, { validate: (value) => value % 2 === 0 || 'it must be even' });
    await con.execute('size 0,5; size 3');
    size.set(NaN);
    size.set('4');
    expect(size.value).toBe(2);
    expect(logged(con, 'error')).toEqual([
      'size takes a number; "0,5" has a comma. Try 0.5.',
      'size does not take "3": it must be even',
      'size takes a number; "NaN" is not one.',
      'size takes a number, not a value of type string.',
    ]);
  });

  test('a LATCH change waits, and setting the live value cancels it', async () => {
    const con = createConsole();
    const map = con.cvar('map', 'a', { flags: FCVAR.LATCH });
    await con.execute('map b');
    expect([map.value, map.pending, con.find('map').pending]).toEqual(['a', 'b', 'b']);
    await con.execute('map a');
    expect(map.pending).toBeUndefined();
    await con.execute('map c d');
    con.applyLatched();
    expect([map.value, map.pending]).toEqual(['c d', undefined]);
  });

  test('a NOTIFY change is announced for the screen', async () => {
    const con = createConsole();
    await con.execute('sv_cheats on');
    expect(con.log.at(-1)).toMatchObject({ text: 'sv_cheats changed to 1', screen: true });
  });

  test.each(['constructor', '__proto__', 'toString'])('%s is an ordinary name', async (name) => {
    const con = createConsole();
    expect((await con.execute(name)).errors[0]).toMatch(/^Unknown/);
    const cvar = con.cvar(name, 1, { flags: FCVAR.ARCHIVE });
    await con.execute(`${name} 2; bind ${name} x`);
    expect([cvar.value, con.complete(name).items[0].label, con.binds.get(name)]).toEqual([
      2,
      name,
      'x',
    ]);
    expect(Object.keys(con.saveState().cvars)).toEqual([name.toLowerCase()]);
  });
});

describe('expose', () => {
  test('reads and writes through, and a direct write sends no event', async () => {
    const con = createConsole();
    const body = { speed: 5 };
    const listener = vi.fn();
    const speed = con.expose('speed', body, 'speed', { onChange: listener });
    body.speed = 7;
    expect([speed.value, con.find('speed').value, listener.mock.calls]).toEqual([7, '7', []]);
    await con.execute('speed 9');
    expect([body.speed, listener.mock.calls]).toEqual([9, [[9, 7]]]);
  });

  test('the same property exposed again keeps its first default', async () => {
    const con = createConsole();
    const body = { speed: 5 };
    const first = con.expose('speed', body, 'speed');
    await con.execute('speed 9');
    first.dispose();
    expect(con.expose('speed', body, 'speed').defaultValue).toBe(5);
  });

  test("a new scene's object takes the value that was set", async () => {
    const con = createConsole();
    const first = con.expose('speed', { speed: 5 }, 'speed');
    await con.execute('speed 9');
    first.dispose();
    const next = { speed: 5 };
    con.expose('speed', next, 'speed');
    expect(next.speed).toBe(9);
  });

  test('a property that refuses the write gives one error', async () => {
    const con = createConsole();
    const speed = con.expose('speed', Object.freeze({ speed: 5 }), 'speed');
    expect((await con.execute('speed 9')).errors).toEqual([
      expect.stringMatching(/^speed was not changed/),
    ]);
    expect(speed.setBy.kind).toBe('default');
  });
});

describe('registering again', () => {
  test('the newest live command wins, and disposing of one leaves the other', async () => {
    const con = createConsole();
    const [a, b, c] = ['a', 'b', 'c'].map((text) => con.command('x', { run: () => text }));
    const run = async () => (await con.execute('x')).output[0];
    expect(await run()).toBe('c');
    b.dispose();
    b.dispose();
    expect(await run()).toBe('c');
    c.dispose();
    expect(await run()).toBe('a');
    a.dispose();
    expect(con.find('x')).toBeUndefined();
  });

  test('a set value outlives the last dispose, and an untouched one follows the newest default', () => {
    const con = createConsole();
    const scope = con.scope();
    scope.cvar('set_one', 1).set(5);
    const old = scope.cvar('untouched', 1);
    const newer = con.cvar('untouched', 2);
    expect([old.value, newer.value]).toEqual([2, 2]);
    newer.dispose();
    expect(old.value).toBe(1);
    scope.dispose();
    expect(con.find('set_one')).toBeUndefined();
    expect([con.cvar('set_one', 2, { max: 4 }).value, con.cvar('untouched', 3).value]).toEqual([
      4, 3,
    ]);
  });

  test('a scope takes its commands, listeners, watches and inner scopes with it', async () => {
    const con = createConsole();
    const before = con.list();
    const listener = vi.fn();
    const scope = con.scope();
    scope.command('x', { run() {} });
    scope.scope().cvar('y', 1);
    scope.watch('z', () => 1);
    scope.on('command', listener);
    scope.dispose();
    await con.execute('echo');
    expect([con.list(), con.watches(), listener.mock.calls]).toEqual([before, [], []]);
  });

  test("the host's name displaces a built-in, an alias and a cvar made by set", async () => {
    const con = createConsole();
    await con.execute('alias jump "echo alias"; set speed 12; set fire 1');
    const handles = [
      con.command('jump', { run: () => 'host' }),
      con.cvar('help', 1),
      con.command('fire', { run() {} }),
    ];
    expect(con.cvar('speed', 1).value).toBe(12);
    expect([
      (await con.execute('jump')).output,
      con.find('help').kind,
      con.find('fire').kind,
    ]).toEqual([['host'], 'cvar', 'command']);
    handles.forEach((handle) => handle.dispose());
    expect([(await con.execute('jump')).output, con.find('help').kind]).toEqual([
      ['alias'],
      'command',
    ]);
  });

  test("sv_cheats stays the console's", async () => {
    const con = createConsole();
    const cheats = con.cvar('sv_cheats', true, { flags: FCVAR.RELEASE });
    expect(cheats.value).toBe(false);
    await con.execute('sv_cheats 1');
    expect(cheats.value).toBe(true);
    cheats.dispose();
    expect(con.find('sv_cheats')).toMatchObject({
      value: '1',
      flags: FCVAR.NOTIFY | FCVAR.REPLICATED,
    });
    expect(() => con.command('sv_cheats', { run() {} })).toThrow(/already a bool cvar/);
  });

  test('mistakes of the host throw at once, and say what to change', () => {
    const con = createConsole();
    con.cvar('x', 1);
    expect(() => con.cvar('X', 'a')).toThrow(
      'X is already a float cvar, so it cannot be a string cvar. Rename one',
    );
    expect(() => con.command('x', { run() {} })).toThrow(/cannot be a command/);
    for (const name of ['', 'a b', '#a', '/a', 'a;b', 'a"', 'a//b'])
      expect(() => con.cvar(name, 1)).toThrow(/cannot be typed/);
    expect(() => con.cvar('y', [1, 2])).toThrow(/Give it a type/);
    expect(() => con.cvar('y', 1.5, { type: t.int() })).toThrow(/Change the default of y/);
    expect(() => createConsole({ build: 'production' })).toThrow(/"development" or "release"/);
    expect([con.find('x').value, con.find('y')]).toEqual(['1', undefined]);
  });
});

describe('commands and events', () => {
  test('a returned value is printed, and only a throw or out.error fails', async () => {
    const con = createConsole();
    con.command('no', { run: () => false });
    con.command('soft', { run: (_, { warn }) => warn('%d left', 2) });
    con.command('hard', { run: (_, out) => out.error('bad') });
    con.command('boom', { run: async () => Promise.reject(new Error('why')) });
    expect(await con.execute('no; soft')).toEqual({
      ok: true,
      output: ['false', '2 left'],
      errors: [],
    });
    expect(await con.execute('hard; boom; echo on')).toEqual({
      ok: false,
      output: ['on'],
      errors: ['bad', 'boom failed: why'],
    });
  });

  test('an error is plain text of bounded length, whatever was typed or thrown', async () => {
    const con = createConsole();
    con.command('boom', { run: () => Promise.reject(new Error('\x1b[31m' + 'x'.repeat(100_000))) });
    const { errors } = await con.execute('$"\\u001b[31mred"; boom');
    expect(errors[0]).toBe('Unknown command or cvar "\\u001b[31mred".');
    expect([errors[1].slice(0, 15), errors[1].length]).toEqual(['boom failed: xx', 65_536]);
  });

  test('an unknown name gets a guess', async () => {
    const con = createConsole();
    con.cvar('sv_gravity', 1);
    expect((await con.execute('sv_garvity 1')).errors).toEqual([
      'Unknown command or cvar "sv_garvity". Did you mean sv_gravity?',
    ]);
  });

  test('listeners may come and go mid-broadcast, and one that throws stops nothing', async () => {
    const con = createConsole();
    const heard = [];
    con.on('command', () => {
      removeSecond();
      con.on('command', () => heard.push('late'));
      throw new Error('oops');
    });
    const removeSecond = con.on('command', () => heard.push('second'));
    con.on('command', (event) => heard.push(event));
    expect((await con.execute('echo hi')).ok).toBe(true);
    expect(heard).toEqual([{ name: 'echo', argv: ['hi'], origin: { kind: 'execute' }, ok: true }]);
    expect(logged(con, 'error')).toEqual(['A "command" listener failed: oops']);
  });

  test('beforeCommand can refuse a statement', async () => {
    const con = createConsole();
    con.on('beforeCommand', (event) => event.argv[0] === 'no' && event.preventDefault());
    expect(await con.execute('echo no; echo yes')).toMatchObject({
      output: ['yes'],
      errors: ['echo was refused by the game.'],
    });
  });

  test('submit echoes the line and keeps it, a repeat moving to the end', async () => {
    const con = createConsole();
    for (const line of ['echo a', 'echo B', ' ', 'echo a']) await con.submit(line);
    expect(entries(con)[0]).toMatchObject({ text: '] echo a', kind: 'echo' });
    expect([con.history.entries, con.history.search('b')]).toEqual([
      ['echo B', 'echo a'],
      ['echo B'],
    ]);
    for (let line = 0; line < 1100; line++) await con.submit(`echo ${line}`);
    expect([con.history.entries.length, con.history.entries[0]]).toEqual([1000, 'echo 100']);
  });

  test("a game's own flag gets a free bit and can be searched for", async () => {
    const con = createConsole();
    const look = { color: '#123456', meaning: 'for the editor' };
    const flags = con.defineFlag('Editor', look);
    expect([flags, con.defineFlag('editor', look)]).toEqual([1 << 30, 1 << 30]);
    con.cvar('grid', 8, { flags });
    expect((await con.execute('findflags EDITOR')).output).toEqual(['grid  8  editor', '1 name']);
  });
});
