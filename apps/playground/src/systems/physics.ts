import { FCVAR, type Scope } from '@tilde-console/core';
import Phaser from 'phaser';
import { con } from '../console';

const log = con.log.channel('physics', { color: '#5CB359' });

/** Gravity, and bodies that move by game time alone. */
export function addPhysics(scene: Phaser.Scene, scope: Scope) {
  const { world } = scene.physics;
  world.gravity.y = 800;

  // `expose` makes a cvar of a property that the engine already has.
  scope.expose('sv_gravity', world.gravity, 'y', {
    min: 0,
    max: 2000,
    flags: FCVAR.CHEAT | FCVAR.REPLICATED,
    help: 'Downward pull, in units per second squared',
    label: 'Gravity',
    group: 'Player',
    pinned: true,
    onCommit: (gravity) => log.info('%d bodies, gravity %d', world.bodies.size, gravity),
  });

  // Phaser would finish each step on a real frame, and several game frames may run before one.
  scene.events.off(Phaser.Scenes.Events.POST_UPDATE, world.postUpdate, world);

  return {
    update(seconds: number) {
      world.update(0, seconds * 1000);
      world.postUpdate();
    },
  };
}
