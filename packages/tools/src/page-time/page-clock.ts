import type { Clocks } from '@tilde-console/core';

/** After so many readings within one real frame, someone is spinning until the time changes. */
const SPIN_READINGS = 100_000;
/** About a microsecond, in whole ticks. */
const SPIN_CREEP_MS = 1 / 1024;
/**
 * The time is a whole number of ticks, each about a nanosecond. A power of two keeps sums exact for
 * 99 days, so a game that subtracts two readings gets the same step at any time, as a replay needs.
 */
const TICKS_PER_MS = 1_048_576;

const nearestTick = (milliseconds: number) =>
  Math.round(milliseconds * TICKS_PER_MS) / TICKS_PER_MS;
const nextTick = (milliseconds: number) => Math.ceil(milliseconds * TICKS_PER_MS) / TICKS_PER_MS;

/** The time that the page is told. It stands still until it is moved, and once let go runs with real time. */
export function createPageClock(real: Clocks, start: number | undefined) {
  const startDate = real.date();
  const startNow = real.now();
  const epoch = startDate - startNow;
  let time = nextTick(start ?? startNow);
  let readings = 0;
  /** Once it is let go: how far ahead of real time it stays, so that it never runs backwards. */
  let lead: number | undefined;

  const fromReal = (reading: number) => Math.max(time, reading + (lead ?? 0));

  function now(): number {
    if (lead !== undefined) return fromReal(real.now());
    readings++;
    if (readings > SPIN_READINGS) time += SPIN_CREEP_MS;
    return time;
  }

  function date(): number {
    if (lead === undefined) return Math.floor(epoch + now());
    return Math.floor(Math.max(epoch + time, real.date() + lead));
  }

  return {
    now,
    date,
    /** The timestamp for a real frame, once it is let go. */
    fromReal,
    /** Returns the new time. */
    moveBy(milliseconds: number): number {
      time += nearestTick(milliseconds);
      readings = 0;
      return time;
    },
    catchUpWith(timestamp: number) {
      time = Math.max(time, nextTick(timestamp));
    },
    /** Returns whether it is ahead of real time. */
    letGo(): boolean {
      lead = Math.max(0, time - real.now());
      return lead > 0;
    },
    /** From now on it only passes real time along. */
    retire() {
      time = -Infinity;
      lead = 0;
    },
  };
}
