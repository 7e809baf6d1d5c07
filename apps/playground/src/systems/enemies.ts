import { FCVAR, type Scope, t } from '@tilde-console/core';
import type Phaser from 'phaser';
import { con } from '../console';
import type { Player } from './player';
import { seededRandom } from './random';
import { WIDTH } from './world';

export type Enemy = Phaser.Types.Physics.Arcade.ImageWithDynamicBody;
export type Enemies = ReturnType<typeof addEnemies>;

const KINDS = ['drone', 'hopper'] as const;
const SECONDS_BETWEEN_WAVES = 4;
const SECONDS_BETWEEN_SAMPLES = 0.2;
const TWEAK = { group: 'Enemies', pinned: true };
const log = con.log.channel('ai', { color: '#A58CE0' });
const director = con.log.channel('ai', { script: true });

export function addEnemies(
  scene: Phaser.Scene,
  scope: Scope,
  platforms: Phaser.Physics.Arcade.StaticGroup,
  player: Player,
) {
  const group = scene.physics.add.group({ collideWorldBounds: true });
  const all = () => group.getChildren() as Enemy[];
  const sparks = scene.add.particles(0, 0, 'spark', {
    emitting: false,
    lifespan: 450,
    speed: { min: 60, max: 260 },
    alpha: { start: 1, end: 0 },
  });
  scene.physics.add.collider(
    group,
    platforms,
    undefined,
    (enemy) => (enemy as Enemy).texture.key === 'hopper',
  );
  scene.physics.add.overlap(player.sprite, group, (_, enemy) => player.hurt((enemy as Enemy).name));

  const pace = scope.cvar('ai_speed', 70, {
    min: 0,
    max: 400,
    flags: FCVAR.CHEAT | FCVAR.GAMEDLL,
    help: 'How fast enemies chase',
    label: 'Chase speed',
    ...TWEAK,
  });
  const waves = scope.cvar('ai_waves', true, {
    flags: FCVAR.GAMEDLL | FCVAR.NOTIFY,
    help: 'Send a new wave when the last is gone',
  });
  const mode = scope.cvar('sv_gamemode', 'normal', {
    options: ['peaceful', 'normal', 'swarm'],
    flags: FCVAR.RELEASE | FCVAR.REPLICATED,
    help: 'The size of each wave',
    label: 'Waves',
    ...TWEAK,
  });
  const score = scope.cvar('score', 0, {
    type: t.int(),
    flags: FCVAR.READONLY | FCVAR.RELEASE,
    help: 'Points in this game',
  });
  score.reset();
  scope.watch('score', () => score.value);
  const alive = scope.watch('enemies', () => all().length, { label: 'Alive', ...TWEAK });

  const random = seededRandom();
  let serial = 0;
  let wave = 0;
  let calm = 0;
  let sinceSample = 0;

  function spawn(kind: (typeof KINDS)[number]): Enemy {
    const x = random.between(20, 200);
    const enemy = group.create(serial % 2 ? x : WIDTH - x, random.between(30, 160), kind) as Enemy;
    enemy.body.allowGravity = kind === 'hopper';
    serial++;
    return enemy.setName(`${kind}_${serial}`);
  }

  scope.command('spawn', {
    help: 'Add enemies',
    label: 'Spawn',
    ...TWEAK,
    flags: FCVAR.CHEAT | FCVAR.GAMEDLL,
    args: { kind: t.enum(KINDS), count: t.int({ min: 1, max: 100, default: 1 }) },
    run: ({ kind, count }) =>
      `spawned ${Array.from({ length: count }, () => spawn(kind).name).join(', ')}`,
  });
  scope.command('ent_remove_all', {
    help: 'Remove every enemy',
    label: 'Remove all',
    ...TWEAK,
    flags: FCVAR.CHEAT | FCVAR.GAMEDLL,
    run() {
      group.clear(true, true);
    },
  });

  function chase(enemy: Enemy) {
    if (enemy.texture.key === 'drone') scene.physics.moveToObject(enemy, player.sprite, pace.value);
    else if (enemy.body.blocked.down)
      enemy.setVelocity(
        Math.sign(player.sprite.x - enemy.x) * pace.value * 1.5,
        -random.between(250, 480),
      );
  }

  return {
    group,
    all,
    score,
    kill(enemy: Enemy) {
      sparks.explode(14, enemy.x, enemy.y);
      log.info('%s destroyed at [%d, %d]', enemy.name, enemy.x, enemy.y);
      score.set(score.value + 10);
      enemy.destroy();
    },
    update(seconds: number) {
      all().forEach(chase);
      sinceSample += seconds;
      if (sinceSample >= SECONDS_BETWEEN_SAMPLES) {
        alive.push(all().length);
        sinceSample = 0;
      }
      calm = all().length || !waves.value || mode.value === 'peaceful' ? 0 : calm + seconds;
      if (calm < SECONDS_BETWEEN_WAVES) return;
      wave++;
      const size = (wave + 1) * (mode.value === 'swarm' ? 3 : 1);
      for (let index = 0; index < size; index++) spawn(index % 3 === 2 ? 'hopper' : 'drone');
      director.info('wave %d spawned %d enemies', wave, size);
    },
  };
}
