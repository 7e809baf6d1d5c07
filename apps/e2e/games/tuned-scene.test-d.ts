import type { TildeConsole } from '@tilde-console/core';
import { expectTypeOf, test } from 'vitest';
import type { World } from './tuned-scene';

declare const con: TildeConsole;
declare const world: World;

test("the types of three.js's own objects are inferred", () => {
  const { material, light, camera, params } = world;
  expectTypeOf(con.expose('a', camera, 'fov').value).toEqualTypeOf<number>();
  expectTypeOf(con.expose('b', material, 'wireframe').value).toEqualTypeOf<boolean>();
  expectTypeOf(con.expose('c', material, 'color').value).toEqualTypeOf<
    Readonly<{ r: number; g: number; b: number }>
  >();
  expectTypeOf(con.expose('d', light, 'position').value).toEqualTypeOf<
    Readonly<{ x: number; y: number; z: number }>
  >();
  con.exposeAll('e_', params, {
    hills: { ridged: { onCommit: (value) => expectTypeOf(value).toEqualTypeOf<boolean>() } },
  });
  // @ts-expect-error A material has no such field.
  con.expose('f', material, 'colour');
  // @ts-expect-error Nor have the hills.
  con.exposeAll('g_', params, { hills: { depth: false } });
});
