import type { TildeConsole } from '@tilde-console/core';
import type { GameTime, GameTimeOptions } from '../game-time/options';
import { createTimeline } from '../game-time/timeline';

/** The game gets the same steps as with a console that nobody touches. The page is left alone. */
export function addGameTime(con: TildeConsole, options: GameTimeOptions): GameTime {
  const scope = con.toolScope('game-time');
  if (options.page) {
    const { dispose } = scope;
    return {
      advance() {},
      frame: 0,
      seconds: 0,
      paused: false,
      setPaused() {},
      onFrame: () => () => {},
      dispose,
    };
  }
  const update = (seconds: number) => options.update(seconds);
  return createTimeline({ con, scope, settings: options, update }).handle;
}
