import { realTime } from '@tilde-console/core';

const SLICE_MS = 8;
/** A bound that holds under a test's frozen clock too. */
const SLICE_TURNS = 2000;

/** Resolves in a task of its own. A timer would be late by 4 ms, and in a hidden tab by a second. */
export function nextTask(): Promise<void> {
  return new Promise((resolve) => {
    if (typeof MessageChannel === 'undefined') {
      realTime.after(0, resolve);
      return;
    }
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(undefined);
  });
}

/** Lets long work run flat out, and the page breathe between its slices. */
export function createSlices() {
  let endsAt = -Infinity;
  let turns = 0;
  return {
    /** Counts a turn of the work. Returns whether the slice had room for it. */
    takeTurn(): boolean {
      turns++;
      return turns <= SLICE_TURNS && realTime.now() < endsAt;
    },
    async startNext() {
      await nextTask();
      endsAt = realTime.now() + SLICE_MS;
      turns = 0;
    },
  };
}
