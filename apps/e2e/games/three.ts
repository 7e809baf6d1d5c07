// three.js has no input of its own. The game takes keys on the document, and the pointer on its canvas.
import * as THREE from 'three';
import { createPlayer, SIZE, SPEED } from './player';

export function start(stage: HTMLElement) {
  const renderer = new THREE.WebGLRenderer();
  renderer.setSize(SIZE, SIZE);
  const canvas = stage.appendChild(renderer.domElement);
  const camera = new THREE.OrthographicCamera(0, SIZE, SIZE / 2, -SIZE / 2, -10, 10);
  const cube = new THREE.Mesh(new THREE.BoxGeometry(8, 8, 8), new THREE.MeshNormalMaterial());
  const scene = new THREE.Scene().add(cube);
  const player = createPlayer();

  document.addEventListener('keydown', ({ code }) => {
    if (code === 'KeyD') player.walking = true;
    if (code === 'KeyW') player.jumps++;
  });
  document.addEventListener('keyup', ({ code }) => {
    if (code === 'KeyD') player.walking = false;
  });
  canvas.addEventListener('pointerdown', () => {
    player.firing = true;
  });
  canvas.addEventListener('pointerup', () => {
    player.firing = false;
  });

  const timer = new THREE.Timer();
  renderer.setAnimationLoop((time) => {
    timer.update(time);
    if (player.walking) player.x += SPEED * timer.getDelta();
    cube.position.x = player.x % SIZE;
    renderer.render(scene, camera);
  });
  return player;
}
