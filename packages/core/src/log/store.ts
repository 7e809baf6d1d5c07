import { messageOf } from '../inspect/message-of';
import { lineText, type Traits } from './entry';
import type { Log } from './log';
import type { LoggedObjects } from './logged-objects';
import { createReaders } from './readers';
import { Ring } from './ring';
import { createStopwatch } from './well-formed';
import { createWriter } from './writer';

export type LogStore = ReturnType<typeof createLogStore>;

/** The log, and the controls over it that only the console has. */
export function createLogStore(maxLines: number, maxBytes: number, now: () => number) {
  const settings = { fold: true, quake: false };
  const elapsedSeconds = createStopwatch(now);
  const ring = new Ring(maxLines, maxBytes);
  const readers = createReaders(report);
  const writer = createWriter(append, settings, elapsedSeconds);
  let clearedAt = 0;

  function append(text: string, traits: Traits, objects?: LoggedObjects, time = elapsedSeconds()) {
    if (settings.fold && ring.isRepeat(text, traits)) ring.repeat(traits.count);
    else ring.push(text, traits, time);
    if (objects) ring.hold(objects);
    const entry = readers.wantEntries() ? ring.at(-1) : undefined;
    // A repeat has its own time, where the log keeps the first's.
    if (entry) entry.time = time;
    readers.changed(entry);
  }

  function report(who: string, error: unknown) {
    const text = `${who} failed: ${messageOf(error)}`;
    writer.write({ text, level: 'error', channel: 'console' });
  }

  const log: Log = {
    ...writer.createLogger(''),
    write: writer.write,
    print: writer.print,
    table: writer.table,
    channel: writer.createLogger,
    channels: writer.channels,
    counts: ring.counts,
    get size() {
      return ring.size;
    },
    get firstId() {
      return ring.firstId;
    },
    get clearedAt() {
      return clearedAt;
    },
    get lastGroupId() {
      return ring.lastGroupId;
    },
    get usage() {
      return { lines: ring.size, maxLines: ring.maxLines, bytes: ring.bytes, maxBytes };
    },
    at: (index) => ring.at(index),
    objectsOf: (id) => ring.objectsOf(id)?.map((held) => held.deref()) ?? [],
    scan: (from, to, visit) => ring.scan(from, to, visit),
    text: () =>
      Array.from({ length: ring.size }, (_, index) => lineText(ring.at(index)!)).join('\n'),
    clear() {
      ring.clear();
      clearedAt = ring.firstId;
      readers.changed();
    },
    addSink: readers.addSink,
    subscribe: readers.subscribe,
  };

  return {
    log,
    settings,
    notify: readers.notify,
    format: writer.format,
    add: writer.add,
    report,
    setMaxLines(lines: number) {
      ring.maxLines = lines;
      ring.trim();
      readers.changed();
    },
  };
}
