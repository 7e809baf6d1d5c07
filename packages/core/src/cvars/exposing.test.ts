import fc from 'fast-check';
import { Color, Euler, Vector3 } from 'three';
import { describe, expect, test, vi } from 'vitest';
import { logged, mapStorage, SEEDED } from '../../test/setup';
import { createConsole, FCVAR, t } from '../index';

describe('options', () => {
  test('may be numbers, in any spelling', async () => {
    const con = createConsole();
    const size = con.cvar('size', 1024, { options: [512, 1024, 2048] });
    const { errors } = await con.execute('size 512.0; toggle size; toggle size; size 7');
    size.set(3);
    expect([size.value, con.find('size').options, errors, logged(con).at(-1)]).toEqual([
      2048,
      ['512', '1024', '2048'],
      ['size takes one of 512, 1024, 2048; not "7".'],
      'size takes one of 512, 1024, 2048; not 3.',
    ]);
  });

  test('may have labels, which users see, type and save while code gets the value', async () => {
    const storage = mapStorage();
    const curve = [0, 1];
    const options = { Linear: 1, 'ACES Filmic': 4, Curve: curve, None: null };
    const open = (renderer) => {
      const con = createConsole({ storage });
      con.expose('tone', renderer, 'tone', { options, flags: FCVAR.ARCHIVE });
      return con;
    };
    const [first, second] = [{ tone: 1 }, { tone: 1 }];
    const con = open(first);
    await con.execute('tone curve');
    expect([first.tone === curve, con.find('tone').value]).toEqual([true, 'Curve']);
    await con.execute('tone none; tone aces filmic');
    con.flush();
    open(second);
    expect([con.saveState().cvars, second.tone]).toEqual([{ tone: 'ACES Filmic' }, 4]);
  });

  test('that cannot be shown, or lack the default, say what to change', () => {
    const con = createConsole();
    expect(() => con.cvar('a', 1, { options: [1, {}] })).toThrow(/Give them as \{ label: value \}/);
    expect(() => con.cvar('a', 1, { options: {} })).toThrow('Change a: it has no options.');
    expect(() => con.cvar('a', 3, { options: { One: 1 } })).toThrow(
      /default of a: it takes one of 1/,
    );
  });
});

describe('a vector or a colour', () => {
  test('is changed in place, clamped, reset, and read as a frozen snapshot', async () => {
    const con = createConsole();
    const mesh = { position: new Vector3(1, 2, 3), rotation: new Euler() };
    const { position } = mesh;
    const onChange = vi.fn();
    const at = con.expose('at', mesh, 'position', { max: 9, onChange });
    con.expose('turn', mesh, 'rotation');
    const before = at.value;
    expect([at.value === before, Object.isFrozen(before)]).toEqual([true, true]);
    await con.execute('at 4 5 60; turn 0 1 0');
    expect([mesh.position === position, position.toArray(), mesh.rotation.y]).toEqual([
      true,
      [4, 5, 9],
      1,
    ]);
    expect(onChange.mock.calls).toEqual([
      [
        { x: 4, y: 5, z: 9 },
        { x: 1, y: 2, z: 3 },
      ],
    ]);
    at.set(new Vector3(7, 7, 7));
    position.x = 8;
    expect(con.find('at').value).toBe('8 7 7');
    at.reset();
    expect([position.toArray(), before]).toEqual([[1, 2, 3], { x: 1, y: 2, z: 3 }]);
  });

  test('is handed back where its getter gives a copy', async () => {
    const con = createConsole();
    let own = { x: 0, y: 0 };
    const body = Object.defineProperty({}, 'pos', {
      get: () => ({ ...own }),
      set: (to) => (own = to),
    });
    con.expose('pos', body, 'pos');
    await con.execute('pos 3 4');
    expect(own).toEqual({ x: 3, y: 4 });
  });

  test('of three.js shows the hex that three.js gives, and takes any', () => {
    const con = createConsole();
    const material = { color: new Color(0x7fd6e8) };
    const { color } = material;
    con.expose('c', material, 'color');
    expect(con.find('c')).toMatchObject({ type: 'color', value: '#7fd6e8' });
    fc.assert(
      fc.property(fc.nat(0xffffff), (rgb) => {
        const hex = `#${rgb.toString(16).padStart(6, '0')}`;
        con.execute(`c ${hex}`);
        expect([color.getHex(), con.find('c').value]).toEqual([rgb, hex]);
      }),
      SEEDED,
    );
  });

  test('may be channels from 0 to 1, or a number, which stays one', async () => {
    const con = createConsole();
    const sprite = {
      tint: 0xffffff,
      fog: { r: 1, g: 0.5, b: 0 },
      glow: { r: 0, g: 0, b: 0, a: 1 },
    };
    con.expose('tint', sprite, 'tint', { type: t.color() });
    con.expose('fog', sprite, 'fog');
    con.expose('glow', sprite, 'glow');
    expect([con.find('fog').value, con.find('glow').value]).toEqual(['#ff8000', '#000000ff']);
    const { errors } = await con.execute('tint #f80; fog 0 255 51; glow #ff000033; tint #00000080');
    expect([sprite, errors]).toEqual([
      { tint: 0xff8800, fog: { r: 0, g: 1, b: 0.2 }, glow: { r: 1, g: 0, b: 0, a: 0.2 } },
      ['tint has no alpha. Leave it out.'],
    ]);
  });

  test('is replaced under t.custom', async () => {
    const con = createConsole();
    const mesh = { at: { x: 0, y: 0 } };
    const { at } = mesh;
    con.expose('at', mesh, 'at', { type: t.custom({ parse: (text) => ({ x: +text, y: 0 }) }) });
    await con.execute('at 5');
    expect([at, mesh.at]).toEqual([
      { x: 0, y: 0 },
      { x: 5, y: 0 },
    ]);
  });

  test('takes the value that was set while it was held another way', async () => {
    const con = createConsole();
    const tuple = con.cvar('at', [0, 0], { type: t.vec2() });
    const body = { at: { x: 0, y: 0 } };
    expect(() => con.expose('at', body, 'at')).toThrow(/already a vec2 cvar/);
    await con.execute('at 1 2');
    tuple.dispose();
    con.expose('at', body, 'at');
    expect(body.at).toEqual({ x: 1, y: 2 });
  });
});

test('an infinite value is shown, and can be returned to', async () => {
  const con = createConsole();
  const controls = { maxDistance: Infinity };
  con.expose('far', controls, 'maxDistance');
  expect(con.find('far')).toMatchObject({ value: 'Infinity', changed: false });
  await con.execute('far 10; undo');
  expect([controls.maxDistance, con.log.counts.error]).toEqual([Infinity, 0]);
});

test('a getter that starts to throw is described, and refuses a change once', async () => {
  const con = createConsole();
  const body = { hp: 1 };
  con.expose('hp', body, 'hp');
  Object.defineProperty(body, 'hp', { get: () => body.gone.hp });
  expect(con.find('hp').unreadable).toMatch(/undefined/);
  expect(con.find('hp').changed).toBe(false);
  expect((await con.execute('hp 2; preset_print')).errors).toEqual([
    expect.stringMatching(/^hp was not changed/),
  ]);
});

test('a name that toggles flips alone, through the gate', async () => {
  const con = createConsole();
  const noclip = con.cvar('noclip', false, { toggles: true, flags: FCVAR.CHEAT });
  expect(await con.execute('noclip; sv_cheats 1; noclip; noclip; noclip')).toMatchObject({
    output: ['noclip = 1', 'noclip = 0', 'noclip = 1'],
    errors: [expect.stringContaining('is a cheat')],
  });
  expect(noclip.value).toBe(true);
  expect(() => con.cvar('n', 1, { toggles: true })).toThrow(/not a bool/);
});

describe('exposeAll', () => {
  const described = (con) =>
    con.pinned().map((name) => {
      const { type, kind, group, label } = con.find(name);
      return [name, type ?? kind, group, label].join(' ');
    });

  test('takes every field that has an editor, in order, and gives them all back', async () => {
    const con = createConsole();
    const params = {
      scale: 10,
      sky: '#336699',
      noise: { octaves: 3, type: 'simplex', options: { warp: false } },
      wind: { x: 1, y: 0 },
      area: { x: 0, y: 0, width: 5 },
      span: [1, 2],
      secret: 1,
      mesh: new Map(),
      nothing: null,
      grow() {
        this.scale++;
      },
    };
    const each = {
      scale: { max: 100, label: 'Size' },
      noise: { octaves: { type: t.int() }, type: { options: ['simplex', 'perlin'] } },
      'area.y': false,
      secret: false,
    };
    const all = con.exposeAll('t_', params, each, { group: 'World', pinned: true });
    expect(described(con)).toEqual([
      't_scale float World Size',
      't_sky color World sky',
      't_noise.octaves int World/noise octaves',
      't_noise.type enum World/noise type',
      't_noise.options.warp bool World/noise/options warp',
      't_wind vec2 World wind',
      't_area.x float World/area x',
      't_area.width float World/area width',
      't_span vec2 World span',
      't_grow command World grow',
    ]);
    expect(logged(con)).toEqual([]);
    await con.execute('t_scale 500; t_grow; t_noise.octaves 5');
    all.dispose();
    expect([params.scale, params.noise.octaves, con.pinned(), con.find('t_grow')]).toEqual([
      101,
      5,
      [],
      undefined,
    ]);
  });

  test('gives one message for each field that it cannot take, and takes the rest', async () => {
    const con = createConsole();
    const params = {
      get broken() {
        throw new Error('not loaded');
      },
      'two words': 1,
      fixed: Object.freeze({ a: 1 }),
      fine: 1,
    };
    params.self = params;
    con.exposeAll('', params, { fien: { min: 0 } });
    await con.execute('fixed.a 2; fine 2');
    expect([params.fine, logged(con)]).toEqual([
      2,
      [
        'broken was left out: not loaded',
        'two words was left out: it cannot be typed as a name.',
        'self was left out: it leads back to an object that holds it.',
        'fien has options, but the object has no such field of its own.',
        expect.stringMatching(/^fixed.a was not changed: .*read only/),
      ],
    ]);
  });
});

test("a field's own flags add to those that exposeAll shares", async () => {
  const con = createConsole();
  const hero = { hp: 1 };
  con.exposeAll('', hero, { hp: { flags: FCVAR.ARCHIVE } }, { flags: FCVAR.DEVELOPMENTONLY });
  await con.guest({ access: 'player', name: 'guest' }).execute('hp 9');
  expect([hero.hp, con.find('hp').flags]).toEqual([1, FCVAR.ARCHIVE | FCVAR.DEVELOPMENTONLY]);
});

test('of two fields that differ only in case, the second is left out', async () => {
  const con = createConsole();
  const orbit = { r: 1, R: 2 };
  con.exposeAll('orbit_', orbit);
  await con.execute('orbit_r 5');
  expect([orbit, logged(con, 'warn')]).toEqual([
    { r: 5, R: 2 },
    [expect.stringMatching(/^orbit_R was left out: another field/)],
  ]);
});

test('exposing what is not an object says what to give', () => {
  const con = createConsole();
  expect(() => con.expose('hp', null, 'hp')).toThrow('Cannot expose hp: it needs an object');
  expect(() => con.exposeAll('hero_', undefined)).toThrow('a prefix and then an object');
  expect(() => con.exposeAll({ hp: 1 })).toThrow('a prefix and then an object');
});
