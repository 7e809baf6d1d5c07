import * as THREE from 'three';
import { createConsole, mountConsole } from 'tilde-console/standalone';

const renderer = new THREE.WebGLRenderer();
renderer.setSize(640, 480);
document.body.append(renderer.domElement);

const camera = new THREE.PerspectiveCamera(50, 640 / 480);
camera.position.z = 3;
const material = new THREE.MeshBasicMaterial({ color: 'orange' });
const cube = new THREE.Mesh(new THREE.BoxGeometry(), material);
const scene = new THREE.Scene().add(cube);

const con = createConsole();
mountConsole(con);

// What is pinned shows in the Tweaks window.
const tilt = con.cvar('tilt', 0.5, { min: 0, max: 3, pinned: true });
con.expose('color', material, 'color', { pinned: true });
con.expose('wireframe', material, 'wireframe', { pinned: true });

renderer.setAnimationLoop((milliseconds) => {
  cube.rotation.set(tilt.value, milliseconds / 1000, 0);
  renderer.render(scene, camera);
});
