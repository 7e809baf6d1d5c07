import type { Scope, TildeConsole } from '@tilde-console/core';
import { addTimeCvars } from './cvars';
import type { GameTime, GameTimeOptions } from './options';
import { createPacer, type Pace } from './pace';

interface Needs {
  con: TildeConsole;
  scope: Scope;
  settings: GameTimeOptions;
  update(seconds: number): void;
}

/** The game's frames: runs them, counts them, and tells timers and listeners. The off build has it too. */
export function createTimeline({ con, scope, settings, update }: Needs) {
  const cvars = addTimeCvars(scope, settings);
  const clock = con.forTools.addGameClock({ isFollowed: () => cvars.timers.value === 'game' });
  const takeFrames = createPacer();
  const listeners = new Set<{ listener(): void }>();
  let frame = 0;
  let seconds = 0;
  let paused = false;
  let isInFrame = false;
  let isDisposed = false;
  let hasWarned = false;
  let hasAdvanced = false;

  /** Once the tool has gone, the game goes on as its code would have it. */
  function pace(): Pace {
    const read = (cvar: typeof cvars.timescale) => (isDisposed ? cvar.defaultValue : cvar.value);
    const { timescale, framerate, maxStep } = cvars;
    return { timescale: read(timescale), framerate: read(framerate), maxStep: read(maxStep) };
  }

  function tellListeners() {
    for (const entry of [...listeners]) {
      try {
        if (listeners.has(entry)) entry.listener();
      } catch (error) {
        con.log.error('An onFrame listener failed:', error);
      }
    }
  }

  /** A frame that throws has still run in part, so it counts. */
  function runFrame(length: number) {
    isInFrame = true;
    try {
      con.asGame(() => update(length));
    } finally {
      frame++;
      seconds += length;
      clock.tick(length);
      tellListeners();
      isInFrame = false;
    }
  }

  function advance(realSeconds: number) {
    const isFirst = !hasAdvanced;
    hasAdvanced = true;
    // A first frame's timestamp can be from before the game loaded, however long that took.
    if (isFirst && realSeconds < 0) return;
    // A loop may give NaN, or a little less than nothing. To throw would end it.
    if (typeof realSeconds !== 'number' || !(realSeconds >= 0)) return warnOf(realSeconds);
    if (paused || isInFrame) return;
    const due = takeFrames(realSeconds, pace());
    for (let left = due.count; left > 0 && !paused; left--) runFrame(due.seconds);
  }

  function warnOf(given: unknown) {
    if (hasWarned || (typeof given === 'number' && given > -pace().maxStep)) return;
    hasWarned = true;
    con.log.warn(
      `advance takes the seconds since the last frame, so ${String(given)} was ignored.`,
    );
  }

  function setPaused(value: boolean) {
    paused = value;
    cvars.paused.set(value);
  }

  scope.onDispose(() => {
    isDisposed = true;
    paused = false;
    listeners.clear();
    clock.dispose();
  });

  const handle: GameTime = {
    // The page's own frames drive a game that was taken over.
    advance: settings.page ? () => {} : advance,
    get frame() {
      return frame;
    },
    get seconds() {
      return seconds;
    },
    get paused() {
      return paused;
    },
    setPaused,
    onFrame(listener) {
      const entry = { listener };
      listeners.add(entry);
      return () => {
        listeners.delete(entry);
      };
    },
    dispose: scope.dispose,
  };
  return { handle, advance, runFrame, setPaused, pace, rest: clock.rest };
}
export type Timeline = ReturnType<typeof createTimeline>;
