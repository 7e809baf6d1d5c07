import Phaser from 'phaser';
import { FONT } from '../systems/hud';
import { addWorld, HEIGHT, WIDTH } from '../systems/world';
import { con } from '../console';
import { sceneScope } from './scene-scope';

/** None of the arena's names exist here: try `sv_gravity`. */
export class GameOver extends Phaser.Scene {
  constructor() {
    super('game-over');
  }

  create({ score }: { score: number }) {
    addWorld(this);
    this.add.rectangle(0, 0, WIDTH, HEIGHT, 0x0b0f18, 0.6).setOrigin(0);
    this.add
      .text(WIDTH / 2, HEIGHT / 2, `${score} points\n\nPress R to play again`, {
        ...FONT,
        fontSize: 32,
        align: 'center',
      })
      .setOrigin(0.5);
    con.log.channel('game').info('game over with %d points', score);
    sceneScope(this).watch('score', () => score);
  }
}
