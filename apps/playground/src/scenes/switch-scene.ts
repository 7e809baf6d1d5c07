import type Phaser from 'phaser';

/** At once. A scene's own `scene.start` waits for the next real frame, which a `step` does not. */
export function switchScene({ scene: scenes }: Phaser.Game, key: string, data?: object) {
  for (const running of scenes.getScenes()) scenes.stop(running);
  scenes.start(key, data);
}
