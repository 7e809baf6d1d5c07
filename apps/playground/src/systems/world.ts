import { FCVAR } from '@tilde-console/core';
import type Phaser from 'phaser';
import { con } from '../console';

export const WIDTH = 1280;
export const HEIGHT = 720;
export const GROUND = 656;

const server = con.log.channel('server', { color: '#6FA8F5' });

/** Each ledge is x, y and width. */
const MAPS = {
  quarry: {
    sky: ['#1f2b45', '#476a80', '#d9a066'],
    ledges: [
      [120, 530, 220],
      [500, 470, 280],
      [940, 530, 220],
      [250, 350, 170],
      [860, 350, 170],
      [560, 240, 160],
    ],
  },
  towers: {
    sky: ['#1a1433', '#5b3a6e', '#e0787a'],
    ledges: [
      [60, 530, 160],
      [220, 400, 140],
      [60, 270, 160],
      [1060, 530, 160],
      [920, 400, 140],
      [1060, 270, 160],
      [520, 330, 240],
    ],
  },
} as const;

const map = con.cvar('map', 'quarry', {
  options: ['quarry', 'towers'],
  flags: FCVAR.LATCH | FCVAR.GAMEDLL | FCVAR.RELEASE,
  help: 'The map to play after the next restart',
});

/** The sky and hills are one picture, which is far cheaper to draw each frame than its shapes. */
function paintBackdrop(pen: CanvasRenderingContext2D, colors: readonly string[]) {
  const sky = pen.createLinearGradient(0, 0, 0, GROUND);
  colors.forEach((color, index) => sky.addColorStop([0, 0.6, 1][index]!, color));
  pen.fillStyle = sky;
  pen.fillRect(0, 0, WIDTH, HEIGHT);
  pen.fillStyle = '#ffffffa0';
  for (let star = 1; star < 70; star++)
    pen.fillRect((star * star * 173) % WIDTH, (star * 97) % 300, 1.5, 1.5);
  pen.fillStyle = '#fff3d6';
  pen.arc(1040, 150, 44, 0, 2 * Math.PI);
  pen.fill();
  for (const [layer, color] of ['#2b3c5266', '#22304299', '#1a2533'].entries()) {
    pen.fillStyle = color;
    pen.beginPath();
    pen.moveTo(0, HEIGHT);
    for (let x = 0; x <= WIDTH; x += 40)
      pen.lineTo(
        x,
        440 + layer * 75 + Math.sin(x / 170 + layer * 2) * 42 + Math.sin(x / 47 + layer) * 14,
      );
    pen.lineTo(WIDTH, HEIGHT);
    pen.fill();
  }
}

/** Draws the map, and gives what can be stood on. */
export function addWorld(scene: Phaser.Scene): Phaser.Physics.Arcade.StaticGroup {
  const { sky, ledges } = MAPS[map.value];
  if (!scene.textures.exists(map.value)) {
    const texture = scene.textures.createCanvas(map.value, WIDTH, HEIGHT)!;
    paintBackdrop(texture.context, sky);
    texture.refresh();
  }
  scene.add.image(0, 0, map.value).setOrigin(0);

  const platforms = scene.physics.add.staticGroup();
  for (const [x, y, width] of [[0, GROUND, WIDTH], ...ledges] as const) {
    platforms.add(
      scene.add.rectangle(x, y, width, y === GROUND ? HEIGHT - y : 20, 0x1d2620).setOrigin(0),
    );
    scene.add.rectangle(x, y, width, 5, 0x7fb069).setOrigin(0);
  }
  server.info('map "%s" loaded: %d ledges', map.value, ledges.length);
  return platforms;
}
