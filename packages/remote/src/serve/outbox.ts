import { WINDOW } from '../protocol/limits';
import type { Reply } from '../protocol/messages';
import type { Wire } from '../protocol/wire';
import type { Cursor, LogFeed } from './log-feed';
import type { Session } from './session';
import type { StateFeed } from './state-feed';

const NAMES_LENGTH = 256 * 1024;

/** Sends one connection what it lacks, and no faster than it reads. */
export class Outbox {
  private acknowledged = 0;
  private readonly unsentNames: Set<string>;
  private readonly sentMessages = new Map<string, string>();

  /** Without a `cursor`, the peer gets no log. */
  constructor(
    private readonly wire: Wire<Reply>,
    private readonly session: Session,
    private readonly feed: StateFeed,
    private readonly readLog: LogFeed,
    public cursor: Cursor | undefined,
  ) {
    this.unsentNames = new Set(feed.names.keys());
    feed.readers.add(this.unsentNames);
  }

  acknowledge(received: number) {
    this.acknowledged = Math.min(received, this.wire.sent());
  }

  /** At most one batch of each kind, so that a long backlog is spread over many turns. */
  pump() {
    const { wire, feed } = this;
    if (wire.sent() - this.acknowledged > WINDOW || wire.unsent() > WINDOW) {
      // A name that came and went meanwhile would otherwise be remembered without end.
      if (this.unsentNames.size > 2 * feed.names.size + 10_000)
        wire.end({ reason: 'It fell too far behind.', retry: true });
      return;
    }
    for (const [type, json] of feed.messages) {
      if (this.sentMessages.get(type) !== json) wire.sendText(json);
      this.sentMessages.set(type, json);
    }
    this.pumpNames();
    const batch = this.cursor && this.readLog(this.cursor);
    if (batch) {
      this.cursor = batch.next;
      wire.sendText(batch.json);
    }
    const printed = this.session.takePrinted();
    if (printed) wire.send(printed);
  }

  /** The same, after taking in the names that are known to have changed. */
  flush() {
    this.feed.refreshNames(0);
    this.pump();
  }

  /** The lines that a clear removed were not missed. */
  cleared(firstId: number) {
    if (!this.cursor) return;
    this.cursor = { id: firstId, count: 1 };
    this.wire.send({ type: 'clear', next: firstId });
  }

  close() {
    this.feed.readers.delete(this.unsentNames);
  }

  private pumpNames() {
    const [changed, removed] = [[] as string[], [] as string[]];
    let length = 0;
    for (const key of this.unsentNames) {
      if (length > NAMES_LENGTH) break;
      const json = this.feed.names.get(key);
      (json ? changed : removed).push(json ?? JSON.stringify(key));
      length += (json ?? key).length;
      this.unsentNames.delete(key);
    }
    if (length)
      this.wire.sendText(
        `{"type":"names","changed":[${changed.join()}],"removed":[${removed.join()}]}`,
      );
  }
}
