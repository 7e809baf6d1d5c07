import { FCVAR, type Scope, t } from '@tilde-console/core';
import type Phaser from 'phaser';
import { con } from '../console';
import type { Controls } from './controls';
import { GROUND, HEIGHT, WIDTH } from './world';

const log = con.log.channel('player', { color: '#7FD6E8' });
const SAFE_SECONDS = 1.2;
const TWEAK = { group: 'Player', pinned: true };

export type Player = ReturnType<typeof addPlayer>;

export function addPlayer(
  scene: Phaser.Scene,
  scope: Scope,
  platforms: Phaser.Physics.Arcade.StaticGroup,
) {
  const sprite = scene.physics.add
    .image(WIDTH / 2, GROUND - 21, 'player')
    .setName('player')
    .setCollideWorldBounds(true);
  const footing = scene.physics.add.collider(sprite, platforms);
  const shared = FCVAR.GAMEDLL | FCVAR.REPLICATED;

  const speed = scope.cvar('sv_speed', 300, {
    min: 50,
    max: 900,
    flags: shared,
    help: 'Running speed',
    label: 'Speed',
    ...TWEAK,
  });
  const jump = scope.cvar('sv_jump', 560, {
    min: 100,
    max: 1200,
    flags: shared,
    help: 'Upward speed of a jump',
    label: 'Jump',
    ...TWEAK,
  });
  const grip = scope.cvar('sv_grip', 60, {
    min: 0.5,
    max: 60,
    scale: 'log',
    flags: shared,
    help: 'How soon the player reaches full speed, or stops',
    label: 'Grip',
    ...TWEAK,
  });
  const bounce = scope.cvar('sv_bounce', 0, {
    min: 0,
    max: 1,
    flags: shared,
    help: 'How much of a fall comes back',
    label: 'Bounce',
    ...TWEAK,
  });
  const god = scope.cvar('sv_god', false, {
    flags: FCVAR.CHEAT | FCVAR.NOTIFY,
    help: 'Take no damage',
    label: 'No damage',
    ...TWEAK,
  });
  const noclip = scope.cvar('sv_noclip', false, {
    flags: FCVAR.CHEAT | FCVAR.NOTIFY,
    help: 'Fly through walls',
  });
  const color = scope.cvar('cl_color', '#7fd6e8', {
    type: t.color(),
    flags: FCVAR.ARCHIVE | FCVAR.CLIENTDLL,
    help: "The player's halo",
    label: 'Halo',
    ...TWEAK,
  });
  const halo = scene.add.circle(0, 0, 30).setDepth(sprite.depth);
  sprite.setDepth(1);

  // As in Source, the bare word toggles. `out.execute` goes through the gate as its caller.
  for (const [name, help] of [
    ['god', 'Toggle taking no damage'],
    ['noclip', 'Toggle flying through walls'],
  ] as const) {
    scope.command(name, {
      help,
      flags: FCVAR.CHEAT,
      args: { on: t.bool({ optional: true }) },
      run({ on }, out) {
        void out.execute(on === undefined ? `toggle sv_${name}` : `sv_${name} ${on}`);
      },
    });
  }
  scope.command('teleport', {
    help: 'Move the player',
    flags: FCVAR.CHEAT | FCVAR.GAMEDLL,
    args: { x: t.float({ min: 0, max: WIDTH }), y: t.float({ min: 0, max: HEIGHT }) },
    run: ({ x, y }) => sprite.body.reset(x, y),
  });
  scope.command('sv_give', {
    help: 'Give the player health',
    flags: FCVAR.CHEAT | FCVAR.GAMEDLL,
    args: { hearts: t.int({ min: 1, max: 20, default: 1 }) },
    run({ hearts }) {
      player.health += hearts;
      return `health ${player.health}`;
    },
  });

  let safeFor = 0;
  const player = {
    sprite,
    health: 5,
    sheltered: false,
    hurt(by: string) {
      if (safeFor > 0 || god.value || player.sheltered) return;
      safeFor = SAFE_SECONDS;
      player.health--;
      log.warn('hit by %s, %d health left', by, player.health);
      scene.cameras.main.shake(120, 0.006);
    },
    update(seconds: number, controls: Controls) {
      safeFor -= seconds;
      footing.active = !noclip.value;
      sprite.body.allowGravity = !noclip.value;
      const catchUp = Math.min(1, grip.value * seconds);
      const { x: current } = sprite.body.velocity;
      sprite.setVelocityX(current + (controls.run * speed.value - current) * catchUp);
      sprite.setBounceY(bounce.value);
      if (controls.run) sprite.setFlipX(controls.run < 0);
      if (noclip.value) sprite.setVelocityY(controls.dive * speed.value);
      else if (controls.jump && sprite.body.blocked.down) sprite.setVelocityY(-jump.value);
    },
    draw() {
      sprite.setAlpha(noclip.value || safeFor > 0 ? 0.55 : 1);
      halo
        .setPosition(sprite.x, sprite.y)
        .setFillStyle(parseInt(color.value.slice(1, 7), 16), god.value ? 0.6 : 0.25);
    },
  };
  scope.watch('player x', () => sprite.x);
  scope.watch('player y', () => sprite.y);
  scope.watch('health', () => player.health);
  return player;
}
