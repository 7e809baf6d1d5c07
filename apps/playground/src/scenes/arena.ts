import { FCVAR } from '@tilde-console/core';
import Phaser from 'phaser';
import { con, scriptScope } from '../console';
import { addCamera } from '../systems/camera';
import { addDebugDraw } from '../systems/debug-draw';
import { addEnemies } from '../systems/enemies';
import { addHud } from '../systems/hud';
import { addInspect } from '../systems/inspect';
import { addLiveObjects } from '../systems/live-objects';
import { addPhysics } from '../systems/physics';
import { addPlayer } from '../systems/player';
import { stats } from '../systems/stats';
import { drawTextures } from '../systems/textures';
import { addWeapon } from '../systems/weapon';
import { addWorld } from '../systems/world';
import { sceneScope } from './scene-scope';

export class Arena extends Phaser.Scene {
  private step: (seconds: number) => void = () => undefined;

  constructor() {
    super('arena');
  }

  create() {
    con.applyLatched();
    drawTextures(this);
    const scope = sceneScope(this);
    const physics = addPhysics(this, scope);
    const platforms = addWorld(this);
    const player = addPlayer(this, scope, platforms);
    const enemies = addEnemies(this, scope, platforms, player);
    const weapon = addWeapon(this, scope, platforms, player, enemies);
    const hud = addHud(this, scope, player, enemies);
    const entities = () => [player.sprite, ...enemies.all()];
    const camera = addCamera(this, scope, player);
    const debugDraw = addDebugDraw(this, scope, entities);
    addInspect(scope, entities);
    addLiveObjects(this, scope, player, enemies);

    scope.command('restart', {
      help: 'Start the map again',
      flags: FCVAR.RELEASE,
      run: () => {
        this.scene.restart();
      },
    });
    Object.assign(scriptScope, { scene: this, player, enemies });
    // Keeps these keys from scrolling the page. The console still gets them while it is open.
    this.input.keyboard?.addCapture('W,A,S,D,SPACE,UP,DOWN,LEFT,RIGHT,BACKSPACE');

    // `update` steps the physics instead, inside a timer.
    this.physics.disableUpdate();
    this.step = (realSeconds) => {
      const seconds = physics.gameSeconds(realSeconds);
      stats.time('player', () => player.update(seconds));
      if (seconds) {
        stats.time('enemies', () => enemies.update(seconds));
        stats.time('weapon', () => weapon.update(seconds));
      }
      stats.time('hud', () => hud.update(realSeconds, !seconds));
      camera.update();
      debugDraw.update();
      if (player.health <= 0) this.scene.start('game-over', { score: enemies.score.value });
    };
  }

  override update(time: number, milliseconds: number) {
    stats.time('physics', () => this.physics.world.update(time, milliseconds));
    stats.time('update', () => this.step(milliseconds / 1000));
  }
}
