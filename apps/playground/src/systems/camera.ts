import type { Scope } from '@tilde-console/core';
import type Phaser from 'phaser';
import type { Player } from './player';
import { HEIGHT, WIDTH } from './world';

export function addCamera(scene: Phaser.Scene, scope: Scope, { sprite }: Player) {
  const camera = scene.cameras.main.setBounds(0, 0, WIDTH, HEIGHT).startFollow(sprite);
  const view = { zoom: 1, tilt: 0 };
  // Each field of the object becomes a cvar: r_zoom and r_tilt.
  scope.exposeAll(
    'r_',
    view,
    {
      zoom: { min: 1, max: 3, label: 'Zoom', help: 'How close the camera is' },
      tilt: { min: -20, max: 20, label: 'Tilt', help: "The camera's roll, in degrees" },
    },
    { group: 'Rendering', pinned: true },
  );
  return {
    update() {
      camera.setZoom(view.zoom).setAngle(view.tilt);
    },
  };
}
