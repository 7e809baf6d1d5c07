import { GUI } from 'three/addons/libs/lil-gui.module.min.js';
import type { World } from './tuned-scene';

export function tuneWithLilGui(world: World) {
  const { material, light, camera, params, rebuild } = world;
  const gui = new GUI();
  const materialFolder = gui.addFolder('Material');
  materialFolder.addColor(material, 'color');
  materialFolder.add(material, 'roughness', 0, 1);
  materialFolder.add(material, 'wireframe');
  const lightFolder = gui.addFolder('Light');
  lightFolder.addColor(light, 'color');
  lightFolder.add(light, 'intensity', 0, 10);
  for (const axis of ['x', 'y', 'z'] as const) lightFolder.add(light.position, axis);
  const cameraFolder = gui.addFolder('Camera');
  cameraFolder.add(camera, 'fov', 20, 120);
  for (const axis of ['x', 'y', 'z'] as const) cameraFolder.add(camera.position, axis);
  const terrainFolder = gui.addFolder('Terrain').onFinishChange(rebuild);
  terrainFolder.add(params, 'size');
  terrainFolder.add(params, 'segments', 1, 64, 1);
  const hillsFolder = terrainFolder.addFolder('hills');
  hillsFolder.add(params.hills, 'height', 0, 2);
  hillsFolder.add(params.hills, 'frequency');
  hillsFolder.add(params.hills, 'ridged');
}
