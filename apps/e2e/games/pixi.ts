// PixiJS has pointer events and no keyboard, so the game listens on the window.
import { Application, Graphics } from 'pixi.js';
import { createPlayer, SIZE, SPEED } from './player';

export async function start(stage: HTMLElement) {
  const app = new Application();
  await app.init({ width: SIZE, height: SIZE, background: '#223344' });
  stage.append(app.canvas);
  const player = createPlayer();
  const square = app.stage.addChild(new Graphics().rect(0, SIZE / 2, 8, 8).fill('white'));

  addEventListener('keydown', ({ key }) => {
    if (key === 'd') player.walking = true;
    if (key === 'w') player.jumps++;
  });
  addEventListener('keyup', ({ key }) => {
    if (key === 'd') player.walking = false;
  });
  app.stage.eventMode = 'static';
  app.stage.hitArea = app.screen;
  app.stage.on('pointerdown', () => {
    player.firing = true;
  });
  app.stage.on('pointerup', () => {
    player.firing = false;
  });
  app.stage.on('pointerupoutside', () => {
    player.firing = false;
  });

  app.ticker.add(({ deltaMS }) => {
    if (player.walking) player.x += (SPEED * deltaMS) / 1000;
    square.x = player.x % SIZE;
  });
  return player;
}
