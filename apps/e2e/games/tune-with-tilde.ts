import type { TildeConsole } from '@tilde-console/core';
import type { World } from './tuned-scene';

export function tuneWithTilde(con: TildeConsole, world: World) {
  const { material, light, camera, params, rebuild } = world;
  const inGroup = (group: string) => ({ group, pinned: true });
  con.expose('color', material, 'color', inGroup('Material'));
  con.expose('roughness', material, 'roughness', { min: 0, max: 1, ...inGroup('Material') });
  con.expose('wireframe', material, 'wireframe', inGroup('Material'));
  con.expose('light_color', light, 'color', inGroup('Light'));
  con.expose('intensity', light, 'intensity', { min: 0, max: 10, ...inGroup('Light') });
  con.expose('light_at', light, 'position', inGroup('Light'));
  con.expose('fov', camera, 'fov', { min: 20, max: 120, ...inGroup('Camera') });
  con.expose('camera_at', camera, 'position', inGroup('Camera'));
  const ranges = { segments: { min: 1, max: 64, step: 1 }, hills: { height: { min: 0, max: 2 } } };
  con.exposeAll('terrain_', params, ranges, { onCommit: rebuild, ...inGroup('Terrain') });
}
