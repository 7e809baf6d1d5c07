import type { Clocks } from '@tilde-console/core';
import type { Requests } from './holder';

/** The game's animation frames, which run when they are told to. */
export function createFrameQueue(real: Clocks, requests: Requests) {
  return {
    isEmpty: () => requests.size === 0,

    add(callback: FrameRequestCallback): number {
      // The browser checks the callback, and gives an id that none of its own requests can have.
      const id = real.requestFrame(callback);
      real.cancelFrame(id);
      requests.set(id, callback);
      return id;
    },

    cancel(id: number) {
      if (!requests.delete(id)) real.cancelFrame(id);
    },

    /** As in the browser, a callback that throws stops no other. The first error is thrown at the end. */
    run(timestamp: number) {
      const errors: unknown[] = [];
      for (const [id, callback] of [...requests]) {
        if (!requests.delete(id)) continue;
        try {
          callback(timestamp);
        } catch (error) {
          errors.push(error);
        }
      }
      for (const error of errors.slice(1)) globalThis.reportError?.(error);
      if (errors.length) throw errors[0];
    },
  };
}
