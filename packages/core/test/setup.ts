import { createConsole } from '../src/index';
import type { ConsoleOptions, TildeConsole } from '../src/index';

/** Property tests are seeded, so that a failure comes back. */
export const SEEDED = { seed: 20261218, numRuns: 300 };

export function mapStorage(initial: Record<string, string> = {}) {
  const items = new Map(Object.entries(initial));
  return {
    items,
    getItem: (key: string) => items.get(key) ?? null,
    setItem: (key: string, value: string) => void items.set(key, value),
    removeItem: (key: string) => void items.delete(key),
  };
}

/** A console whose frames and time move only through `frames`. */
export function manual(options: ConsoleOptions = {}) {
  let time = 0;
  const con = createConsole({ frames: 'manual', now: () => time, ...options });
  function frames(count = 1, milliseconds = 100) {
    for (let frame = 0; frame < count; frame++) {
      time += milliseconds;
      con.tick();
    }
  }
  return { con, frames };
}

export const entries = (con: TildeConsole) =>
  Array.from({ length: con.log.size }, (_, index) => con.log.at(index)!);
export const logged = (con: TildeConsole, level?: string) =>
  entries(con)
    .filter((entry) => !level || entry.level === level)
    .map((entry) => entry.text);

/** Registers commands that only record that they ran. */
export function record(con: TildeConsole, ...names: string[]) {
  const calls: string[] = [];
  for (const name of names)
    con.command(name, { run: (_, out) => void calls.push([name, ...out.argv].join(' ')) });
  return calls;
}
