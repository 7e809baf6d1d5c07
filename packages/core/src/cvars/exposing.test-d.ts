import { Color, Vector3 } from 'three';
import { expectTypeOf, test } from 'vitest';
import { createConsole, t } from '../index';

const con = createConsole();

test('options give the type of their values', () => {
  expectTypeOf(con.cvar('a', 1024, { options: [512, 1024] }).value).toEqualTypeOf<512 | 1024>();
  expectTypeOf(con.cvar('a', 1, { options: { Linear: 1, ACES: 4 } }).value).toEqualTypeOf<1 | 4>();
  // @ts-expect-error The default is not an option.
  con.cvar('a', 3, { options: [512, 1024] });
});

test('an exposed vector or colour is a snapshot, unless its type is custom', () => {
  const mesh = { position: new Vector3(), color: new Color(), tint: 0, mode: 1 };
  expectTypeOf(con.expose('a', mesh, 'position').value).toEqualTypeOf<
    Readonly<{ x: number; y: number; z: number }>
  >();
  expectTypeOf(con.expose('a', mesh, 'color').value).toEqualTypeOf<
    Readonly<{ r: number; g: number; b: number }>
  >();
  const type = t.custom({ parse: () => new Vector3() });
  expectTypeOf(con.expose('a', mesh, 'position', { type }).value).toEqualTypeOf<Vector3>();
  expectTypeOf(con.expose('a', mesh, 'tint', { type: t.color() }).value).toEqualTypeOf<number>();
  expectTypeOf(
    con.expose('a', mesh, 'mode', { options: { Linear: 1 } }).value,
  ).toEqualTypeOf<number>();
});

test("exposeAll knows each field's type", () => {
  const params = { scale: 1, on: true, noise: { seed: 'a' }, wind: { x: 0, y: 0 }, run() {} };
  con.exposeAll('', params, {
    scale: { min: 1, onCommit: (value) => expectTypeOf(value).toEqualTypeOf<number>() },
    on: { toggles: true, onChange: (value) => expectTypeOf(value).toEqualTypeOf<boolean>() },
    noise: { seed: { options: ['a', 'b'] } },
    'noise.seed': false,
    wind: { min: 0 },
    run: { label: 'Run' },
  });
  // @ts-expect-error There is no such field.
  con.exposeAll('', params, { scael: { min: 1 } });
});
