import type { Scope } from '@tilde-console/core';
import { addObjects } from '@tilde-console/tools';
import type Phaser from 'phaser';
import { con } from '../console';
import type { Enemies } from './enemies';
import type { Player } from './player';

/** The roots of `obj` and the Objects tab. They go with the scene, and pins find the next one's. */
export function addLiveObjects(
  scene: Phaser.Scene,
  scope: Scope,
  player: Player,
  enemies: Enemies,
) {
  const objects = addObjects(con, {
    scene,
    player: player.sprite,
    enemies: enemies.group.children,
    camera: scene.cameras.main,
  });
  scope.onDispose(objects.dispose);
}
