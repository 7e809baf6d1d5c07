import { FCVAR, type Scope } from '@tilde-console/core';
import type Phaser from 'phaser';
import { con } from '../console';

const log = con.log.channel('physics', { color: '#5CB359' });

/** Gravity and the flow of time. */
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

  const timescale = scope.cvar('host_timescale', 1, {
    min: 0.05,
    max: 4,
    step: 0.05,
    flags: FCVAR.CHEAT | FCVAR.NOTIFY,
    help: 'How fast the game runs',
    label: 'Game speed',
    pinned: true,
  });

  scope.command('pause', {
    help: 'Stop the game, or go on',
    flags: FCVAR.RELEASE,
    run() {
      world[world.isPaused ? 'resume' : 'pause']();
      return world.isPaused ? 'Paused.' : 'Running.';
    },
  });

  return {
    /** The game time that passes in a frame. */
    gameSeconds(realSeconds: number) {
      // Arcade's scale is the time between steps, so it is the inverse.
      world.timeScale = 1 / timescale.value;
      return world.isPaused ? 0 : realSeconds * timescale.value;
    },
  };
}
