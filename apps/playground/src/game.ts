import { FCVAR } from '@tilde-console/core';
import Phaser from 'phaser';
import { con } from './console';
import { Arena } from './scenes/arena';
import { GameOver } from './scenes/game-over';
import { switchScene } from './scenes/switch-scene';
import { addReports } from './systems/bug-report';
import { timeRendering } from './systems/stats';
import { time } from './systems/time';
import { HEIGHT, WIDTH } from './systems/world';

const engine = con.log.channel('engine', { color: '#B8C4D6' });

export function startGame(parent: string): Phaser.Game {
  const game = new Phaser.Game({
    parent,
    type: Phaser.CANVAS,
    banner: false,
    audio: { noAudio: true },
    scale: {
      width: WIDTH,
      height: HEIGHT,
      mode: Phaser.Scale.FIT,
      autoCenter: Phaser.Scale.CENTER_BOTH,
    },
    // Game time has the fixed step, so the physics needs none of its own.
    physics: { default: 'arcade', arcade: { fixedStep: false, customUpdate: true } },
    scene: [Arena, GameOver],
  });

  game.events.on(Phaser.Core.Events.PRE_STEP, () => time.advance(game.loop.rawDelta / 1000));
  con.command('restart', {
    help: 'Start the map again',
    flags: FCVAR.RELEASE,
    run: () => switchScene(game, 'arena'),
  });
  timeRendering(game);
  addReports(game);

  // After the first step the first scene has registered its names, so the cfg files can use them.
  game.events.once(Phaser.Core.Events.POST_STEP, () => {
    engine.info('renderer ready, %d×%d', WIDTH, HEIGHT);
    void con.start({ defaults: 'default.cfg' });
  });
  return game;
}
