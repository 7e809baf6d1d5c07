import { FCVAR, type Scope, t } from '@tilde-console/core';
import type Phaser from 'phaser';
import type { Enemy } from './enemies';

const TWEAK = { group: 'Rendering/Debug', pinned: true };

export function addDebugDraw(scene: Phaser.Scene, scope: Scope, entities: () => Enemy[]) {
  const pen = scene.add.graphics().setDepth(10);
  const flags = FCVAR.DEVELOPMENTONLY | FCVAR.CLIENTDLL;
  const bodies = scope.cvar('r_drawbodies', false, {
    flags,
    help: 'Outline each physics body and its velocity',
    label: 'Bodies',
    ...TWEAK,
  });
  const grid = scope.cvar('r_grid', [0, 0], {
    type: t.vec2(),
    flags,
    help: 'Draw a grid with cells of this size; 0 0 for none',
    label: 'Grid',
    ...TWEAK,
  });
  const width = scope.cvar('r_linewidth', 1, {
    min: 1,
    max: 8,
    flags: FCVAR.HIDDEN,
    help: 'Width of debug lines',
  });

  return {
    update() {
      const { width: right, height: bottom } = scene.physics.world.bounds;
      const [cellWidth, cellHeight] = grid.value;
      pen.clear().lineStyle(width.value, 0xffffff, 0.25);
      for (let x = 0; cellWidth >= 4 && x < right; x += cellWidth) pen.lineBetween(x, 0, x, bottom);
      for (let y = 0; cellHeight >= 4 && y < bottom; y += cellHeight)
        pen.lineBetween(0, y, right, y);
      if (!bodies.value) return;
      pen.lineStyle(width.value, 0x4cff7a);
      for (const { body, x, y } of entities()) {
        pen
          .strokeRect(body.x, body.y, body.width, body.height)
          .lineBetween(x, y, x + body.velocity.x / 4, y + body.velocity.y / 4);
      }
    },
  };
}
