import { FCVAR, type Scope } from '@tilde-console/core';
import type Phaser from 'phaser';
import type { Enemies } from './enemies';
import type { Player } from './player';
import { time } from './time';
import { HEIGHT, WIDTH } from './world';

export const FONT = { fontFamily: 'ui-monospace, monospace', fontSize: 17, color: '#e8eef5' };

export function addHud(scene: Phaser.Scene, scope: Scope, player: Player, enemies: Enemies) {
  const status = scene.add.text(20, HEIGHT - 38, '', FONT);
  const hint = 'A D move · W jump · J shoot · the key under Esc opens the console';
  scene.add.text(WIDTH - 20, HEIGHT - 38, hint, { ...FONT, color: '#a9b8a0' }).setOrigin(1, 0);

  const name = scope.cvar('name', 'player', {
    flags: FCVAR.ARCHIVE | FCVAR.USERINFO,
    help: 'Your name',
  });

  return {
    update() {
      status.setText(
        `${name.value}  ${'♥'.repeat(Math.max(0, player.health))}  ${enemies.score.value}${time.paused ? '  PAUSED' : ''}`,
      );
    },
  };
}
