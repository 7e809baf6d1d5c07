import type { Scope } from '@tilde-console/core';
import Phaser from 'phaser';
import { con } from '../console';

/** A scope whose names go when the scene does. Values that were set come back with the next one. */
export function sceneScope(scene: Phaser.Scene): Scope {
  const scope = con.scope();
  scene.events.once(Phaser.Scenes.Events.SHUTDOWN, scope.dispose);
  return scope;
}
