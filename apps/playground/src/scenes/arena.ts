import Phaser from 'phaser';
import { con, scriptScope } from '../console';
import { addCamera } from '../systems/camera';
import { pollControls } from '../systems/controls';
import { addDebugDraw } from '../systems/debug-draw';
import { addEnemies } from '../systems/enemies';
import { addHud } from '../systems/hud';
import { addInspect } from '../systems/inspect';
import { addLiveObjects } from '../systems/live-objects';
import { addPhysics } from '../systems/physics';
import { addPlayer } from '../systems/player';
import { addShelter } from '../systems/shelter';
import { stats } from '../systems/stats';
import { drawTextures } from '../systems/textures';
import { onGameFrame } from '../systems/time';
import { addWeapon } from '../systems/weapon';
import { addWorld } from '../systems/world';
import { sceneScope } from './scene-scope';
import { switchScene } from './switch-scene';

export class Arena extends Phaser.Scene {
  private present: () => void = () => undefined;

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
    const shelter = addShelter(scope, player);
    addInspect(scope, entities);
    addLiveObjects(this, scope, player, enemies);

    Object.assign(scriptScope, { scene: this, player, enemies });
    // Keeps these keys from scrolling the page. The console still gets them while it is open.
    this.input.keyboard?.addCapture('W,A,S,D,SPACE,UP,DOWN,LEFT,RIGHT,BACKSPACE');

    // A tap from before the start is no part of this game.
    pollControls();
    onGameFrame(scope, (seconds) => {
      const controls = pollControls();
      stats.time('update', () => {
        stats.time('player', () => player.update(seconds, controls));
        stats.time('enemies', () => enemies.update(seconds));
        stats.time('weapon', () => weapon.update(seconds, controls));
      });
      stats.time('physics', () => physics.update(seconds));
      if (player.health <= 0) switchScene(this.game, 'game-over', { score: enemies.score.value });
    });
    this.present = () => {
      shelter.followConsole();
      player.draw();
      stats.time('hud', hud.update);
      camera.update();
      debugDraw.update();
    };
  }

  /** Each real frame, paused or not. The game itself moves only in game frames. */
  override update() {
    this.present();
  }
}
