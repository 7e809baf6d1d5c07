// Phaser listens on the window, knows a key by its `keyCode`, and cancels the keys that it uses.
import Phaser from 'phaser';
import { createPlayer, SIZE, SPEED } from './player';

export async function start(stage: HTMLElement) {
  const player = createPlayer();

  function create(scene: Phaser.Scene) {
    const square = scene.add.rectangle(0, SIZE / 2, 8, 8, 0xffffff);
    const keyboard = scene.input.keyboard!;
    const right = keyboard.addKey('D');
    keyboard.addKey('W').on('down', () => player.jumps++);
    scene.events.on('update', (_: number, milliseconds: number) => {
      player.walking = right.isDown;
      player.firing = scene.input.activePointer.isDown;
      if (player.walking) player.x += (SPEED * milliseconds) / 1000;
      square.x = player.x % SIZE;
    });
  }

  await new Promise<void>((resolve) => {
    new Phaser.Game({
      parent: stage,
      width: SIZE,
      height: SIZE,
      banner: false,
      audio: { noAudio: true },
      scene: {
        create(this: Phaser.Scene) {
          create(this);
          resolve();
        },
      },
    });
  });
  return player;
}
