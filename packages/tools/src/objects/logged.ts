import type { Log } from '@tilde-console/core';
import { writePath } from './path';

/** How many entries of one instant are looked through. */
const MAX_OF_ONE_TIME = 10_000;
const MAX_PATHS = 20;

/** A log entry. A remote console numbers its copies anew, so it names one by its time and the start of its text. */
export type EntryName = { id: number } | { time: number; text: string };

/** The index of the first entry that is no older than `time`. */
function indexAt(log: Log, time: number): number {
  let low = 0;
  let high = log.size;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (log.at(middle)!.time < time) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Entries that cannot be told apart are all given, rather than a guess. */
function idsOf(log: Log, name: EntryName): number[] {
  if ('id' in name) return [name.id];
  const ids = [];
  const first = indexAt(log, name.time);
  for (let index = first; index < first + MAX_OF_ONE_TIME; index++) {
    const entry = log.at(index);
    if (entry?.time !== name.time) break;
    if (entry.text.startsWith(name.text)) ids.push(entry.id);
  }
  return ids;
}

/** The paths of an entry's objects that still live. */
export function loggedPaths(log: Log, name: EntryName): string[] {
  const pathsIn = (logged: number) =>
    (log.objectsOf?.(logged) ?? []).flatMap((object, index) =>
      object ? writePath({ logged, steps: [String(index)] }) : [],
    );
  return idsOf(log, name).flatMap(pathsIn).slice(0, MAX_PATHS);
}
