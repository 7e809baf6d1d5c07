import type { Scope } from '@tilde-console/core';
import { createScreenBudget } from './budget';
import { followFrames } from './frame-loop';
import { createHitchLog } from './hitches';
import { createRecent } from './recent';
import { createTimers, MAX_TIMERS, type Timer } from './timers';

/** The plate finds its numbers in the watches of this name, which reach a remote console as any do. */
const WATCH = 'tilde.stat';

interface MeterOptions {
  budget?: number;
  hitch: number;
  warn(text: string): void;
}

const tenths = (milliseconds: number) => Math.round(milliseconds * 10) / 10;

const readTimer = ({ depth, recent }: Timer) => ({
  depth,
  mean: tenths(recent.mean()),
  worst: tenths(recent.worst()),
});

/** Measures frames and timers until `scope` ends. */
export function startMeter(scope: Scope, { budget, hitch, warn }: MeterOptions) {
  const frames = createRecent();
  const screenBudget = createScreenBudget();
  const logHitch = createHitchLog(hitch, warn);
  const timers = createTimers(warnOfFullness);
  const frameWatch = scope.watch(WATCH, readFrames);
  let showsTimers = false;
  let shownTimers: readonly Timer[] | undefined;
  let hasWarned = false;

  function warnOfFullness(name: string) {
    if (!hasWarned) warn(`"${name}" is not timed: there are ${MAX_TIMERS} timers already.`);
    hasWarned = true;
  }

  function readFrames() {
    const mean = frames.mean();
    return {
      fps: mean && Math.round(1000 / mean),
      mean: tenths(mean),
      worst: tenths(frames.worst()),
      budget: tenths(budget ?? screenBudget.milliseconds()),
    };
  }

  function updateTimerWatches() {
    const wanted = showsTimers ? timers.all() : undefined;
    if (wanted === shownTimers) return;
    shownTimers = wanted;
    const rows = scope.scope('timers');
    wanted?.forEach((timer, index) =>
      rows.watch(`${WATCH}.${index}`, () => readTimer(timer), { label: timer.name }),
    );
  }

  function onFrame(milliseconds: number) {
    logHitch(milliseconds, frames.median, timers.shares);
    frames.add(milliseconds);
    frameWatch.push(tenths(milliseconds));
    screenBudget.addFrame(milliseconds);
    timers.endFrame();
    updateTimerWatches();
  }

  scope.onDispose(followFrames({ onFrame, onGap: timers.discardFrame }));
  return {
    time: timers.time,
    stop: scope.dispose,
    read: () => ({
      ...readFrames(),
      timers: timers.all().map((timer) => ({ name: timer.name, ...readTimer(timer) })),
    }),
    showTimers(shown: boolean) {
      showsTimers = shown;
      updateTimerWatches();
    },
  };
}
export type Meter = ReturnType<typeof startMeter>;
