import type Phaser from 'phaser';

type Draw = (pen: Phaser.GameObjects.Graphics) => unknown;

const SHAPES: Record<string, [width: number, height: number, Draw]> = {
  player: [
    30,
    42,
    (pen) => {
      pen.fillStyle(0xffffff).fillRoundedRect(0, 0, 30, 36, 9);
      pen.fillStyle(0xb0b8c4).fillRect(4, 34, 8, 8).fillRect(18, 34, 8, 8);
      pen.fillStyle(0x16202e).fillRoundedRect(11, 8, 19, 11, 4);
      pen.fillStyle(0xffffff).fillRect(22, 11, 4, 4);
    },
  ],
  drone: [
    38,
    26,
    (pen) => {
      pen.fillStyle(0xd8dee9).fillRect(0, 0, 38, 3).fillRect(17, 0, 4, 8);
      pen.fillStyle(0xe5566d).fillEllipse(19, 16, 30, 20);
      pen.fillStyle(0x16202e).fillCircle(19, 16, 6);
      pen.fillStyle(0xffe9a8).fillCircle(19, 16, 3);
    },
  ],
  hopper: [
    34,
    26,
    (pen) => {
      pen.fillStyle(0xb77cf2).fillRoundedRect(0, 0, 34, 26, { tl: 15, tr: 15, bl: 4, br: 4 });
      pen.fillStyle(0x16202e).fillCircle(11, 12, 3).fillCircle(23, 12, 3);
    },
  ],
  bolt: [16, 5, (pen) => pen.fillStyle(0xffe9a8).fillRoundedRect(0, 0, 16, 5, 2)],
  spark: [5, 5, (pen) => pen.fillStyle(0xffc46b).fillRect(0, 0, 5, 5)],
};

/** The game has no image files: every sprite is drawn here, once. */
export function drawTextures(scene: Phaser.Scene) {
  for (const [name, [width, height, draw]] of Object.entries(SHAPES)) {
    if (scene.textures.exists(name)) continue;
    const pen = scene.make.graphics();
    draw(pen);
    pen.generateTexture(name, width, height).destroy();
  }
}
