import type { Log } from '@tilde-console/core';

const BATCH_LENGTH = 256 * 1024;
const MAX_SPANS = 500;

/** How far a peer has read: the next id, and the repeat count that it knows for the entry before. */
export interface Cursor {
  id: number;
  count: number;
}

/** Reads the log for peers. A peer costs a cursor and no queue, so a slow one holds no memory. */
export function createLogFeed(log: Log) {
  /** Peers that are level with one another share one serialised batch. */
  let shared: { key: string; json: string; next: Cursor } | undefined;

  return function read(cursor: Cursor): { json: string; next: Cursor } | undefined {
    const end = log.firstId + log.size;
    const repeated =
      cursor.id > log.firstId && (log.at(cursor.id - 1 - log.firstId)?.count ?? 0) > cursor.count;
    const first = repeated ? cursor.id - 1 : Math.max(cursor.id, log.firstId);
    if (first >= end) return undefined;

    const key = `${first} ${end} ${log.at(-1)!.count}`;
    if (shared?.key === key) return shared;
    const parts = [];
    let next = cursor;
    for (let id = first, length = 0; id < end && length < BATCH_LENGTH; id++) {
      const entry = log.at(id - log.firstId)!;
      if (entry.spans) entry.spans = entry.spans.slice(0, MAX_SPANS);
      length += (parts[parts.length] = JSON.stringify(entry)).length;
      next = { id: id + 1, count: entry.count };
    }
    shared = { key, next, json: `{"type":"log","entries":[${parts.join()}]}` };
    return shared;
  };
}
export type LogFeed = ReturnType<typeof createLogFeed>;
