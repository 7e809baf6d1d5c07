import type { Log, LogEntry } from '@tilde-console/core';
import { BATCH_LENGTH, writeLog } from '../protocol/batches';
import { type Cursor, missedClear, startingAt } from '../protocol/cursor';
import { type Json, writeReply } from '../protocol/messages';
import type { Reply } from '../protocol/replies';
import { WrittenEntries } from './written-entries';

interface Batch {
  json: Json<Reply>;
  next: Cursor;
}

/** Reads the log for peers. A peer costs a cursor and no queue, so a slow one holds no memory. */
export class LogFeed {
  /** Peers that are level with one another share one written batch. */
  private shared?: Batch & { key: string };
  private readonly written: WrittenEntries;

  constructor(readonly log: Log) {
    this.written = new WrittenEntries(log);
  }

  /** The next entries that a peer at `cursor` lacks, if there are any. */
  batchAfter(cursor: Cursor): Batch | undefined {
    const { log } = this;
    const end = log.firstId + log.size;
    const previous = cursor.id > log.firstId ? log.at(cursor.id - 1 - log.firstId) : undefined;
    const hasRepeated = previous && previous.count > cursor.count;
    const first = hasRepeated ? previous.id : Math.max(cursor.id, log.firstId);
    if (first >= end) return undefined;

    const key = `${first} ${end} ${log.at(-1)!.count}`;
    if (this.shared?.key !== key) this.shared = { key, ...this.write(first, end) };
    return this.shared;
  }

  private write(first: number, end: number): Batch {
    const entries: Json<LogEntry>[] = [];
    let length = 0;
    let next = startingAt(first);
    for (let id = first; id < end && length < BATCH_LENGTH; id++) {
      const { json, count } = this.written.get(id);
      entries.push(json);
      length += json.length;
      next = { id: id + 1, count };
    }
    return { json: writeLog(entries), next };
  }
}

/** One peer's place in the log. */
export class LogReader {
  /** The last clear that this reader knows of. */
  private clearedAt: number;
  private owesClear = false;

  constructor(
    private readonly feed: LogFeed,
    public cursor: Cursor,
  ) {
    this.clearedAt = feed.log.clearedAt ?? 0;
    if (missedClear(cursor, this.clearedAt)) this.clearTo(this.clearedAt);
  }

  /** Has the peer empty its log, and go on at `id`. The lines that a clear removed were not missed. */
  clearTo(id: number) {
    this.cursor = startingAt(id);
    this.owesClear = true;
  }

  /** Moves on, and gives the messages that take the peer along: a clear, a batch, both or neither. */
  advance(): Json<Reply>[] {
    const { clearedAt = 0 } = this.feed.log;
    if (clearedAt !== this.clearedAt) this.clearTo(clearedAt);
    this.clearedAt = clearedAt;

    const messages = this.owesClear ? [writeReply({ type: 'clear', next: this.cursor.id })] : [];
    this.owesClear = false;
    const batch = this.feed.batchAfter(this.cursor);
    if (!batch) return messages;
    this.cursor = batch.next;
    return [...messages, batch.json];
  }
}
