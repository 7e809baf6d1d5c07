// KAPLAY listens on its canvas, and knows a key by what it types.
import kaplay from 'kaplay';
import { createPlayer, SIZE, SPEED } from './player';

export async function start(stage: HTMLElement) {
  const k = kaplay({
    root: stage,
    width: SIZE,
    height: SIZE,
    global: false,
    background: '#223344',
  });
  const player = createPlayer();
  const square = k.add([k.rect(8, 8), k.pos(0, SIZE / 2)]);

  k.onKeyPress('w', () => player.jumps++);
  k.onUpdate(() => {
    player.walking = k.isKeyDown('d');
    player.firing = k.isMouseDown('left');
    if (player.walking) player.x += SPEED * k.dt();
    square.pos.x = player.x % SIZE;
  });
  await new Promise<void>((resolve) => k.onLoad(resolve));
  return player;
}
