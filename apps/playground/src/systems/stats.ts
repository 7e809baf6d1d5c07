import { addStats } from '@tilde-console/tools';
import type Phaser from 'phaser';
import { con } from '../console';

/** `stat fps` needs no more than this line. `stat timers` shows what goes through `stats.time`. */
export const stats = addStats(con);

/** Phaser draws by itself, so the timer goes around its own method. */
export function timeRendering({ scene: scenes }: Phaser.Game) {
  const render = scenes.render.bind(scenes);
  scenes.render = (renderer) => stats.time('render', () => render(renderer));
}
