import type { Disposable } from '@tilde-console/core';

/** What `addGameTime` takes in either of its forms. */
export interface TimeSettings {
  /** Starts frozen. The off build, where nothing could resume it, does not. */
  paused?: boolean;
  /** The default of `host_framerate`: fixed steps a second. 0, which is free-running, by default. */
  framerate?: number;
  /** The default of `host_maxstep`: the most seconds that one real frame counts for. 0.1 by default. */
  maxStep?: number;
  /** The default of `host_timers`: the time that `after` and `every` count. `'real'` by default. */
  timers?: 'real' | 'game';
  /** The flags of its commands and cvars. DEVELOPMENTONLY by default. */
  flags?: number;
}

/** What `addGameTime` takes. */
export type GameTimeOptions = TimeSettings &
  (
    | {
        /** Moves the game on by one frame. The game calls the handle's `advance` in its place. */
        update(seconds: number): void;
        page?: false;
      }
    | {
        /** Takes over the page's animation frames and clocks, so that the game changes nothing. */
        page: true;
        update?: undefined;
      }
  );

/** The handle of `addGameTime`. */
export interface GameTime extends Disposable {
  /** Call it each real frame. It calls `update` as often as is due, which may be not at all. With `page` it does nothing. */
  advance(realSeconds: number): void;
  /** How many game frames have run. */
  readonly frame: number;
  /** How much game time they add up to. */
  readonly seconds: number;
  readonly paused: boolean;
  /** What `pause` and `resume` do, for code. */
  setPaused(paused: boolean): void;
  /** Calls `listener` after each game frame and its timers, before the next can run. Returns the remover. */
  onFrame(listener: () => void): () => void;
}

export const FRAMERATE = { min: 0, max: 1000 };
export const MAX_STEP = { min: 0.001, max: 60 };

/** A rate between 0 and 1 is a step's length given by mistake, which would all but freeze the game. */
export function whyNotFramerate(rate: number): string | undefined {
  if (rate > 0 && rate < 1) return 'it counts steps in a second, such as 60, and not their length.';
  return undefined;
}

export function checkOptions(options: GameTimeOptions | undefined) {
  const refuse = (problem: string) => {
    throw new Error(`addGameTime: ${problem}.`);
  };
  const { update, page, framerate, maxStep, timers = 'real' } = options ?? {};
  if (page ? update !== undefined : typeof update !== 'function')
    refuse('give it either an "update" function or "page: true"');
  if (timers !== 'real' && timers !== 'game')
    refuse(`timers must be "real" or "game", not ${String(timers)}`);

  function checkRange(name: string, value: number | undefined, { min, max }: typeof FRAMERATE) {
    if (value !== undefined && !(typeof value === 'number' && value >= min && value <= max))
      refuse(`${name} must be a number from ${min} to ${max}, not ${String(value)}`);
  }
  checkRange('framerate', framerate, FRAMERATE);
  if (framerate && whyNotFramerate(framerate))
    refuse(`framerate counts steps in a second, such as 60, so it cannot be ${framerate}`);
  checkRange('maxStep', maxStep, MAX_STEP);
}
