import type { SetRunning } from '../link/page-hooks.ts';

/** Knows whose top level is running, and takes back what a module registered when it runs again. */
export function createModules() {
  const disposers = new Map<string, (() => void)[]>();
  let running: { key: string; edition: object } | undefined;

  function takeBack(key: string) {
    const owned = disposers.get(key) ?? [];
    disposers.delete(key);
    for (const dispose of owned.reverse()) {
      try {
        dispose();
      } catch (error) {
        reportError(error);
      }
    }
  }

  return {
    /** The module whose top level is running. `edition` is new each time that it runs. */
    running: () => running,

    own(dispose: () => void) {
      if (!running) return;
      if (!disposers.has(running.key)) disposers.set(running.key, []);
      disposers.get(running.key)!.push(dispose);
    },

    /** Runs work that belongs to the page, whichever module set it off. */
    unowned<T>(work: () => T): T {
      const interrupted = running;
      running = undefined;
      try {
        return work();
      } finally {
        running = interrupted;
      }
    },

    start(key: string): SetRunning {
      const edition = {};
      const setRunning: SetRunning = (isRunning, value) => {
        const stretch = isRunning ? { key, edition } : undefined;
        running = stretch;
        // A module that throws never says that it has ended.
        if (stretch)
          queueMicrotask(() => {
            if (running === stretch) running = undefined;
          });
        return value;
      };
      running = undefined;
      takeBack(key);
      setRunning(true);
      return setRunning;
    },

    prune: (keys: string[]) => keys.forEach(takeBack),
  };
}
export type Modules = ReturnType<typeof createModules>;
