import { createConsole, FCVAR, quote } from '@tilde-console/core';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { addObjects } from '../index';

function setUp(roots, options?, consoleOptions?) {
  const con = createConsole(consoleOptions);
  const handle = addObjects(con, roots, options);
  async function run(text) {
    const { output, errors } = await con.execute(text);
    return [...output, ...errors].join('\n');
  }
  async function ask(question) {
    const text = `tilde.obj --ask ${encodeURIComponent(JSON.stringify(question))}`;
    return (await con.execute(text, { data: true })).emitted![0]!.data;
  }
  async function search(text) {
    const found = [];
    for (let slices = 1; ; slices++) {
      const slice = (await ask({ search: { id: 'a', text } })).search;
      found.push(...slice.found);
      if (slice.state !== 'searching') return { found, slices, state: slice.state };
    }
  }
  const suggest = (text) => con.complete(text).items;
  /** Every look that nobody asked a getter for. */
  const lookAt = async (path) =>
    JSON.stringify([
      await run('obj'),
      await run(`obj ${path}`),
      await ask({ read: [path], list: [{ path, from: 0 }] }),
      await search('e'),
      suggest('obj '),
      suggest(`obj ${path}.`),
    ]);
  return { con, handle, run, ask, search, suggest, lookAt };
}

describe('paths', () => {
  test('go through fields, arrays, typed arrays, Maps and Sets', async () => {
    const { run } = setUp({
      a: {
        list: [{ hp: 3 }],
        bytes: Uint8Array.of(7),
        byName: new Map<unknown, unknown>([
          ['hero.png', 1],
          [42, 2],
          [{}, 3],
          ['constructor', 4],
        ]),
        set: new Set(['x', { hp: 5 }]),
      },
    });
    const wanted = {
      'list.0.hp': 3,
      'list.length': 1,
      'bytes.0': 7,
      'byName.hero\\.png': 1,
      'byName.42': 2,
      'byName.#2': 3,
      'byName.constructor': 4,
      'set.1.hp': 5,
    };
    for (const [path, value] of Object.entries(wanted))
      expect(await run(`obj a.${path}`)).toBe(`a.${path} = ${value}`);
    expect(await run('obj a.list.0')).toBe('a.list.0 = Object\n  hp: 3');
    expect(await run('obj a.list.1.hp')).toBe('a.list has no "1".');
    expect(await run('obj a.bytes.0.x')).toBe('a.bytes.0 is a number, which has no fields.');
    expect(await run('obj b')).toBe('There is no object "b". Run "obj" to list them.');
  });

  test('any key that is listed can be set, and nothing else is', async () => {
    const odd = fc.constantFrom(...'.\\#@-1 ;"\n/', '--ask', '#0', '@0', 'x'.repeat(101));
    const keys = fc.string({ unit: odd, maxLength: 3 });
    await fc.assert(
      fc.asyncProperty(keys, keys, fc.boolean(), async (rootKey, key, isMap) => {
        const inner = isMap ? new Map([[key, 1]]) : { [key]: 1 };
        const { con, ask } = setUp({ [rootKey]: inner });
        const stepIn = async (path) =>
          (await ask({ list: [{ path, from: 0 }] })).list[0].children[0][0];
        const root = await stepIn(null);
        const { errors } = await con.execute(`obj ${quote(`${root}.${await stepIn(root)}`)} 2`);
        expect(errors).toEqual([]);
        expect(inner).toEqual(isMap ? new Map([[key, 2]]) : { [key]: 2 });
      }),
      { seed: 15, numRuns: 150 },
    );
  });

  test('stop at prototypes, functions, the platform and the console, by any way', async () => {
    const held = { proto: Object.prototype, run: vi.fn(), global: globalThis, process };
    held.node = { nodeType: 1, cloneNode() {}, id: 'stage' };
    held.viaMap = new Map([['global', globalThis]]);
    Object.defineProperty(held, 'viaGetter', { get: () => Array.prototype });
    const { con, run, search } = setUp({ held });
    Object.assign(held, { con, log: con.log, other: createConsole() });
    const stops = {
      ['__proto__']: 'a way to a prototype',
      constructor: 'a way to a prototype',
      proto: 'a prototype',
      viaGetter: 'a prototype',
      run: 'a function',
      toString: 'a function',
      global: 'the global object',
      'viaMap.global': 'the global object',
      process: 'a part of the platform',
      node: 'a DOM node',
      con: 'the console',
      log: 'the console',
      other: 'the console',
    };
    for (const [path, what] of Object.entries(stops)) {
      expect(await run(`obj held.${path}.id 1`)).toBe(
        `held.${path} is ${what}, where a path stops.`,
      );
      expect(await run(`obj held.${path} 1`)).toBe(`held.${path} is ${what}, which cannot be set.`);
    }
    expect((await search('id')).found).toEqual([]);
    expect(held.run).not.toHaveBeenCalled();
  });

  test('are completed a step at a time, far into a long list too', () => {
    const { suggest } = setUp({ scene: { alpha: 1, 'a b': 2, list: Array(50_000).fill(0) } });
    expect(suggest('obj sc')[0]!.insert).toBe('scene');
    expect(suggest('obj scene.al')[0]).toMatchObject({ insert: 'scene.alpha', help: '1' });
    expect(suggest('obj scene.').map(({ insert }) => insert)).toContain('"scene.a b"');
    expect(suggest('obj scene.list.49999')[0]!.insert).toBe('scene.list.49999');
  });
});

describe('getters', () => {
  test('run only when asked for, and what one gave is then followed', async () => {
    const body = { mass: 1 };
    const get = vi.fn(() => body);
    const prototype = Object.defineProperties({}, { body: { get }, name: { get }, z: { get } });
    const sprite = Object.assign(Object.create(prototype), { x: 1, y: 2 });
    const { ask, lookAt } = setUp({ sprite });
    expect(await lookAt('sprite')).toContain('body: (…)');
    expect((await ask({ read: ['sprite.body', 'sprite.body.mass'] })).read).toEqual([
      { preview: '(…)', getter: 'unrun' },
      { error: 'sprite.body is a getter that has not been run.' },
    ]);
    expect(get).not.toHaveBeenCalled();

    await ask({ run: 'sprite.body' });
    body.mass = 2;
    await lookAt('sprite');
    expect((await ask({ read: ['sprite.body.mass'] })).read[0].value).toBe('2');
    expect(get).toHaveBeenCalledTimes(1);
  });

  test('a printed list never passes off what one gave earlier as its value', async () => {
    const angle = {
      turns: 1,
      get degrees() {
        return this.turns * 360;
      },
    };
    const { run } = setUp({ angle });
    expect(await run('obj angle.degrees')).toBe('angle.degrees = 360');
    angle.turns = 2;
    expect(await run('obj angle')).toBe('angle = Object\n  turns: 2\n  degrees: (…)');
  });

  test('a copy is handed back, and a failure is named', async () => {
    let pos = { x: 1, y: 2 };
    const bean = {
      get pos() {
        return { ...pos };
      },
      set pos(next) {
        pos = next;
      },
      get broken() {
        throw new Error('no body');
      },
    };
    const { run } = setUp({ bean });
    await run('obj bean.pos 3 4; obj bean.pos.x 5');
    expect(pos).toEqual({ x: 5, y: 4 });
    expect(await run('obj bean.broken')).toBe('The getter of bean.broken failed: no body');
  });
});

describe('writes', () => {
  const make = () => ({
    hp: 1,
    on: false,
    name: 'a',
    big: 1n,
    at: { x: 0, y: 0, z: 0 },
    tint: { r: 0, g: 0, b: 0 },
    box: { x: 0, y: 0, width: 1 },
    bytes: Uint8Array.of(0),
    none: null,
    frozen: Object.freeze({ x: 0, y: 0 }),
    set: new Set([1]),
  });

  test('are typed by the value that is there, and change a vector in place', async () => {
    const o = make();
    const { at } = o;
    const { run } = setUp({ o });
    expect(await run('obj o.hp 0.5')).toBe('o.hp = 0.5');
    await run('obj o.on yes; obj o.name 12 b; obj o.big 9; obj o.at 1 2 3; obj o.tint #ff0000');
    expect(o).toMatchObject({ hp: 0.5, on: true, name: '12 b', big: 9n, tint: { r: 1, g: 0 } });
    expect(at).toEqual({ x: 1, y: 2, z: 3 });
    await run('obj o.name ""');
    expect(o.name).toBe('');
  });

  test.each([
    ['hp many', 'o.hp takes a number; "many" is not one.'],
    ['at 1 2', 'o.at takes 3 numbers; "1 2" has 2.'],
    ['box 1 2', 'o.box is an object. Set one of its fields.'],
    ['bytes.0 256', 'o.bytes.0 is in a Uint8Array, which cannot hold 256.'],
    ['none 1', 'o.none is null, so it has no type to set it by.'],
    ['frozen 1 2', 'o.frozen is read-only.'],
    ['set.0 2', 'o.set.0 is read-only.'],
    ['fresh 1', 'o has no "fresh".'],
    ['bytes[0] 1', 'o has no "bytes[0]". An item follows a dot, as in children.0.'],
    ['hp=1', 'o has no "hp=1". A value follows a space, with no "=".'],
  ])('obj o.%s is refused, and changes nothing', async (rest, error) => {
    const o = make();
    const { con } = setUp({ o });
    expect((await con.execute(`obj o.${rest}`)).errors).toEqual([error]);
    expect(o).toEqual(make());
  });
});

test('a PROTECTED field, handle or object is masked in every look, and cannot be set', async () => {
  const config = { name: 'hunter2', at: { x: 7771, y: 2 }, home: { x: 7772, y: 0 } };
  const { con, run, lookAt, search } = setUp({ config });
  const flags = FCVAR.PROTECTED;
  con.expose('name', config, 'name', { flags });
  con.expose('at_x', config.at, 'x', { flags });
  con.expose('home', config, 'home', { flags }).dispose();
  config.alias = config.home;
  config.handle = con.cvar('rcon', 'hunter3');
  con.cvar('rcon', 'hunter3', { flags });

  for (const path of [
    '',
    '.name',
    '.at',
    '.at.x',
    '.alias',
    '.alias.x',
    '.handle',
    '.handle.value',
  ])
    expect(await lookAt(`config${path}`)).not.toMatch(/hunter|777/);
  expect(await run('obj config.name')).toBe('config.name = ***');
  expect((await search('hunter')).found).toEqual([]);
  expect(await run('obj config.name x')).toBe('config.name is PROTECTED. Set its cvar instead.');
  await run('obj config.at 0 0; obj config.alias.x 0');
  expect(config).toMatchObject({ name: 'hunter2', at: { x: 7771 }, home: { x: 7772 } });
  expect((await search('name')).found).toEqual(['config.name']);
});

test('a value that is typed for a PROTECTED field is in no echo, history, event or cfg', async () => {
  const config = { key: 'old', home: { x: 1, y: 2 }, title: 'a' };
  const { con } = setUp({ config });
  con.expose('key', config, 'key', { flags: FCVAR.PROTECTED });
  con.expose('home', config, 'home', { flags: FCVAR.PROTECTED });
  const heard = [];
  con.on('command', (event) => heard.push(event));

  for (const line of [
    'obj config.key hunter2',
    'echo; TILDE.OBJ "config.key" my hunter2',
    'obj config.home.x hunter2',
    'bind k "obj config.key hunter2"',
    'alias later obj config.key hunter2',
    'obj config.key',
    'obj config.title open',
  ])
    await con.submit(line);

  expect(con.log.text()).toContain('] obj config.key ***');
  expect(JSON.stringify([con.log.text(), heard, con.forTools.changesAsCfg()])).not.toContain(
    'hunter2',
  );
  expect(con.history.entries).toEqual(['obj config.key', 'obj config.title open']);
  expect(con.guest({ access: 'developer', name: 'far' }).holdsSecret('obj config.key x')).toBe(
    true,
  );
});

test('a search finds fields and named objects, nearest first, in slices, through cycles', async () => {
  const scene = { children: [] };
  for (let index = 0; index < 10_000; index++)
    scene.children.push({ name: `node_${index}`, parent: scene, alpha: 1 });
  const { search, ask, con } = setUp({ scene });
  const { found, slices, state } = await search('NODE_9999');
  expect({ found, state }).toEqual({ found: ['scene.children.9999'], state: 'done' });
  expect(slices).toBeGreaterThan(1);
  const many = await search('alph');
  expect([many.found[0], many.found.length, many.state]).toEqual([
    'scene.children.0.alpha',
    200,
    'cut',
  ]);
  const [page] = (await ask({ list: [{ path: 'scene.children', from: 9950 }] })).list;
  expect([page.size, page.children.length, page.children[0]]).toEqual([
    10_000,
    50,
    ['9950', '9950'],
  ]);
  expect([con.log.size, con.history.entries.length]).toEqual([0, 0]);
});

describe('several calls', () => {
  test('share the command, and each takes away only its own roots', async () => {
    const { con, handle, run } = setUp({ game: 1, scene: 'menu' });
    const level = addObjects(con, { scene: 'level', boss: 2 });
    expect(await run('obj')).toBe('game = 1\nscene = "level"\nboss = 2');
    level.dispose();
    expect(await run('obj')).toBe('game = 1\nscene = "menu"');
    handle.dispose();
    expect(con.find('tilde.obj')).toBeUndefined();
  });

  test('obj is for developers unless every call says otherwise, and never for a remote player', async () => {
    const { con, run } = setUp({ a: 1 }, { flags: FCVAR.RELEASE }, { build: 'release' });
    expect(await run('obj a')).toBe('a = 1');
    expect((await con.guest({ name: 'p', access: 'player' }).execute('obj a')).ok).toBe(false);
    const inner = addObjects(con, { b: 2 });
    expect(await run('obj b')).toMatch(/^Unknown command/);
    inner.dispose();
    expect(await run('obj a')).toBe('a = 1');
    expect(await run('obj @0.0')).toBe('A logged object needs developer access.');
  });

  test('roots that are not named are refused', () => {
    expect(() => addObjects(createConsole(), [])).toThrow('takes its objects by name');
  });
});

test('a logged object is read as it is now', async () => {
  const { con, run, ask } = setUp({}, {}, { now: () => 0 });
  const boss = { hp: 10 };
  con.log.info('another', boss);
  con.log.info('spawned', boss);
  const { id, time, text } = con.log.at(-1)!;
  for (const logged of [{ id }, { time, text }])
    expect((await ask({ logged })).logged).toEqual([`@${id}.0`]);
  boss.hp = 3;
  expect(await run(`obj @${id}.0.hp`)).toBe(`@${id}.0.hp = 3`);
  con.log.clear();
  expect(await run(`obj @${id}.0`)).toBe('That logged object is gone.');
});
