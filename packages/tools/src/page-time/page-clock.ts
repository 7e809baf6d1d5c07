import type { Clocks } from '@tilde-console/core';

/** After so many readings within one real frame, someone is spinning until the time changes. */
const SPIN_READINGS = 100_000;
const SPIN_CREEP_MS = 0.001;

/** The time that the page is told. It stands still until it is moved, and once let go runs with real time. */
export function createPageClock(real: Clocks, start: number | undefined) {
  const startDate = real.date();
  const startNow = real.now();
  const epoch = startDate - startNow;
  let time = start ?? startNow;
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
      time += milliseconds;
      readings = 0;
      return time;
    },
    catchUpWith(timestamp: number) {
      time = Math.max(time, timestamp);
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
