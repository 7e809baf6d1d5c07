import type { Log, LogEntry } from '@tilde-console/core';
import { type TraitsJson, writeLogEntry, writeTraits } from '../protocol/batches';
import { WINDOW } from '../protocol/limits';
import type { Json } from '../protocol/messages';

/** How many characters one generation holds. There are two, so the newest this many are always there. */
const GENERATION_LENGTH = 2 * WINDOW;

interface Written {
  json: Json<LogEntry>;
  count: number;
}

/** The log's entries as JSON. Peers that have fallen out of step still share the writing of each. */
export class WrittenEntries {
  private newer = new Map<number, Written>();
  private older = new Map<number, Written>();
  private newerLength = 0;
  private readonly traits = new WeakMap<object, TraitsJson>();

  constructor(private readonly log: Log) {}

  /** The entry must be in the log. */
  get(id: number): Written {
    const known = this.newer.get(id) ?? this.older.get(id);
    if (known) return known;
    const written = this.write(id);
    // The newest entry's count may still grow.
    if (id < this.log.firstId + this.log.size - 1) this.keep(id, written);
    return written;
  }

  private write(id: number): Written {
    const entry = this.log.at(id - this.log.firstId)!;
    // Only a scan gives the traits that entries share.
    let shared: object = entry;
    this.log.scan(id, id + 1, (_text, traits) => {
      shared = traits;
    });
    const traitsJson = this.traits.get(shared) ?? writeTraits(shared);
    // An entry with its own detail or spans shares nothing, and they may be long.
    if (!entry.detail && !entry.spans) this.traits.set(shared, traitsJson);
    return { json: writeLogEntry(entry, traitsJson), count: entry.count };
  }

  private keep(id: number, written: Written) {
    this.newer.set(id, written);
    this.newerLength += written.json.length;
    if (this.newerLength < GENERATION_LENGTH) return;
    this.older = this.newer;
    this.newer = new Map();
    this.newerLength = 0;
  }
}
