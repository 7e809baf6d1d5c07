import { addBugReport } from '@tilde-console/tools';
import type Phaser from 'phaser';
import { con } from '../console';

/** `bugreport`, with where the bodies of each running scene are. */
export function addReports(game: Phaser.Game) {
  const describe = ({ scene, physics }: Phaser.Scene) => ({
    scene: scene.key,
    bodies: [...physics.world.bodies].map(({ gameObject, x, y }) => ({
      name: gameObject?.name,
      x,
      y,
    })),
  });
  addBugReport(con, {
    canvas: () => game.canvas,
    attach: () => ({ 'scenes.json': game.scene.getScenes().map(describe) }),
  });
}
