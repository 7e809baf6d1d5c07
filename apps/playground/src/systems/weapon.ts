import { FCVAR, type Scope } from '@tilde-console/core';
import Phaser from 'phaser';
import type { Controls } from './controls';
import type { Enemies, Enemy } from './enemies';
import type { Player } from './player';

const BOLT_SPEED = 900;
const AIM_RANGE = 420;

export function addWeapon(
  scene: Phaser.Scene,
  scope: Scope,
  platforms: Phaser.Physics.Arcade.StaticGroup,
  { sprite }: Player,
  enemies: Enemies,
) {
  const bolts = scene.physics.add.group({ allowGravity: false });
  const rate = scope.cvar('weapon_rate', 4, {
    min: 1,
    max: 30,
    flags: FCVAR.CHEAT,
    help: 'Shots a second',
    label: 'Fire rate',
    group: 'Player',
    pinned: true,
  });
  const autoAim = scope.cvar('cl_autoaim', true, {
    flags: FCVAR.ARCHIVE | FCVAR.USERINFO,
    help: 'Aim at the nearest enemy',
  });

  scene.physics.add.overlap(bolts, platforms, (bolt) => bolt.destroy());
  scene.physics.add.overlap(bolts, enemies.group, (bolt, enemy) => {
    bolt.destroy();
    enemies.kill(enemy as Enemy);
  });

  function aim(): number {
    const target = autoAim.value && (scene.physics.closest(sprite, enemies.all()) as Enemy | null);
    if (target && Phaser.Math.Distance.BetweenPoints(sprite, target) < AIM_RANGE)
      return Phaser.Math.Angle.BetweenPoints(sprite, target);
    return sprite.flipX ? Math.PI : 0;
  }

  let cooldown = 0;
  return {
    update(seconds: number, controls: Controls) {
      for (const bolt of [...bolts.getChildren()] as Enemy[]) {
        if (!scene.physics.world.bounds.contains(bolt.x, bolt.y)) bolt.destroy();
      }
      cooldown -= seconds;
      if (!controls.attack || cooldown > 0) return;
      cooldown = 1 / rate.value;
      const bolt = (bolts.create(sprite.x, sprite.y - 6, 'bolt') as Enemy).setRotation(aim());
      scene.physics.velocityFromRotation(bolt.rotation, BOLT_SPEED, bolt.body.velocity);
    },
  };
}
