// A three.js scene that is tuned in the Tweaks window: `?engine=tuned`, or `?engine=tuned&lil-gui` to compare.
import type { TildeConsole } from '@tilde-console/core';
import * as THREE from 'three';
import { tuneWithLilGui } from './tune-with-lil-gui';
import { tuneWithTilde } from './tune-with-tilde';

export type World = ReturnType<typeof createWorld>;

function createWorld() {
  const material = new THREE.MeshStandardMaterial({ color: 0x7fb069, flatShading: true });
  const light = new THREE.DirectionalLight(0xffffff, 3);
  light.position.set(2, 3, 1);
  const camera = new THREE.PerspectiveCamera(50, 1);
  camera.position.set(0, 2, 5);
  const mesh = new THREE.Mesh(new THREE.PlaneGeometry(), material);
  const scene = new THREE.Scene().add(mesh, light);
  const params = { size: 4, segments: 16, hills: { height: 0.4, frequency: 2, ridged: false } };
  const counts = { rebuilds: 0 };

  function rebuild() {
    const { size, segments, hills } = params;
    const geometry = new THREE.PlaneGeometry(size, size, segments, segments).rotateX(-Math.PI / 2);
    const points = geometry.getAttribute('position');
    for (let index = 0; index < points.count; index++) {
      const along = Math.sin(points.getX(index) * hills.frequency);
      const wave = along * Math.cos(points.getZ(index) * hills.frequency);
      points.setY(index, hills.height * (hills.ridged ? Math.abs(wave) : wave));
    }
    mesh.geometry.dispose();
    mesh.geometry = geometry;
    counts.rebuilds++;
  }
  rebuild();
  return { scene, material, light, camera, params, counts, rebuild };
}

export function start(stage: HTMLElement, con: TildeConsole) {
  const world = createWorld();
  const renderer = new THREE.WebGLRenderer();
  renderer.setSize(160, 160);
  stage.append(renderer.domElement);
  renderer.setAnimationLoop(() => {
    world.camera.lookAt(0, 0, 0);
    world.camera.updateProjectionMatrix();
    renderer.render(world.scene, world.camera);
  });
  if (new URLSearchParams(location.search).has('lil-gui')) tuneWithLilGui(world);
  else tuneWithTilde(con, world);
  return world;
}
