import { realTime } from '@tilde-console/core';
import { createRecent, type Recent, RECENT_FRAMES } from './recent';

export const MAX_TIMERS = 32;

/** A named part of the frame. The same name inside another timer is another timer. */
export interface Timer {
  name: string;
  depth: number;
  inner: Map<string, Timer>;
  /** In this frame so far, with its inner timers. */
  spent: number;
  idleFrames: number;
  recent: Recent;
}

/** What a timer took of one frame, without its inner timers. */
export interface Share {
  name: string;
  milliseconds: number;
}

const flatten = (timers: Map<string, Timer>): Timer[] =>
  [...timers.values()].flatMap((timer) => [timer, ...flatten(timer.inner)]);

function shareOf({ name, spent, inner }: Timer): Share {
  const milliseconds = [...inner.values()].reduce((left, timer) => left - timer.spent, spent);
  return { name, milliseconds };
}

/** The tree of timers. `onFull` is called with each name that there is no room for. */
export function createTimers(onFull: (name: string) => void) {
  const outermost = new Map<string, Timer>();
  const running: Timer[] = [];
  let all: readonly Timer[] = [];

  function timerFor(name: string): Timer | undefined {
    const siblings = running.at(-1)?.inner ?? outermost;
    const known = siblings.get(name);
    if (known) return known;
    if (all.length >= MAX_TIMERS) {
      onFull(name);
      return undefined;
    }
    const timer: Timer = {
      name,
      depth: running.length,
      inner: new Map(),
      spent: 0,
      idleFrames: 0,
      recent: createRecent(),
    };
    siblings.set(name, timer);
    all = flatten(outermost);
    return timer;
  }

  function dropIdle(timers: Map<string, Timer>) {
    for (const [name, timer] of timers) {
      if (timer.idleFrames > RECENT_FRAMES) timers.delete(name);
      else dropIdle(timer.inner);
    }
  }

  return {
    /** Each before its inner ones. The same array until one comes or goes. */
    all: () => all,
    shares: () => all.map(shareOf),

    time<Result>(name: string, work: () => Result): Result {
      // A recursive call is inside the time of the first.
      const timer = running.some((outer) => outer.name === name) ? undefined : timerFor(name);
      if (!timer) return work();
      running.push(timer);
      const start = realTime.now();
      try {
        return work();
      } finally {
        timer.spent += realTime.now() - start;
        timer.idleFrames = 0;
        running.pop();
      }
    },

    discardFrame() {
      for (const timer of all) timer.spent = 0;
    },

    endFrame() {
      for (const timer of all) {
        timer.recent.add(timer.spent);
        timer.spent = 0;
        timer.idleFrames++;
      }
      if (!all.some((timer) => timer.idleFrames > RECENT_FRAMES)) return;
      dropIdle(outermost);
      all = flatten(outermost);
    },
  };
}
