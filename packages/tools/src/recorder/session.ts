import type { TildeConsole } from '@tilde-console/core';
import type { GameTime } from '../game-time/options';
import type { Held } from './held';
import type { RecorderOptions } from './options';

/** What a recording and a replay both stand on. */
export interface Needs {
  con: TildeConsole;
  time: GameTime;
  held: Held;
  options: RecorderOptions;
}

/** A name of the console's own, spelt so that the game's does not hide it. */
export const spell = (con: TildeConsole, name: string) =>
  con.find(name)?.yields ? name : `tilde.${name}`;
