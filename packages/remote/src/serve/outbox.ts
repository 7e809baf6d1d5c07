import { BATCH_LENGTH, writeName, writeNames } from '../protocol/batches';
import { WINDOW } from '../protocol/limits';
import type { WholeList } from '../protocol/lists';
import type { Reply } from '../protocol/replies';
import type { Request } from '../protocol/requests';
import type { Wire } from '../protocol/wire';
import type { LogReader } from './log-feed';
import type { Printout } from './printout';
import type { StateFeed } from './state-feed';

/** How many names that no longer exist may wait for a peer, beyond as many as do. */
const MAX_DEAD_NAMES = 10_000;

/** Sends one connection what it lacks, and no faster than it reads. */
export class Outbox {
  private acknowledged = 0;
  private readonly unsentNames: Set<string>;
  private readonly sentLists = new Map<WholeList, string>();

  /** Without a `log`, the peer gets its `printout` alone. */
  constructor(
    private readonly wire: Wire<Request, Reply>,
    private readonly feed: StateFeed,
    private readonly printout: Printout,
    readonly log: LogReader | undefined,
  ) {
    this.unsentNames = new Set(feed.names.keys());
    feed.readers.add(this.unsentNames);
  }

  acknowledge(received: number) {
    this.acknowledged = Math.min(received, this.wire.sent);
  }

  /**
   * Sends at most one batch of each kind, so that a long backlog is spread over many turns. Returns
   * whether it sent enough that more may be waiting.
   */
  pump(): boolean {
    const { wire, feed } = this;
    if (this.isWindowFull()) {
      // A name that came and went meanwhile would otherwise be remembered without end.
      if (this.unsentNames.size > 2 * feed.names.size + MAX_DEAD_NAMES)
        wire.end({ reason: 'It fell too far behind.', retry: true });
      return false;
    }
    const sentBefore = wire.sent;
    for (const [type, json] of feed.lists) {
      if (this.sentLists.get(type) === json) continue;
      this.sentLists.set(type, json);
      wire.send(json);
      if (this.isWindowFull()) return false;
    }
    this.sendNames();
    for (const json of this.log?.advance() ?? []) wire.send(json);
    const printed = this.printout.take();
    if (printed) wire.send(printed);
    return wire.sent - sentBefore >= BATCH_LENGTH;
  }

  /** Pumps, after taking in the names that are known to have changed. */
  flush() {
    this.feed.refreshNames();
    this.pump();
  }

  close() {
    this.feed.readers.delete(this.unsentNames);
  }

  private isWindowFull() {
    return this.wire.sent - this.acknowledged > WINDOW || this.wire.unsent > WINDOW;
  }

  private sendNames() {
    const changed = [];
    const removed = [];
    let length = 0;
    for (const key of this.unsentNames) {
      if (length >= BATCH_LENGTH) break;
      this.unsentNames.delete(key);
      const description = this.feed.names.get(key);
      if (description) changed.push(description);
      else removed.push(writeName(key));
      length += (description ?? removed.at(-1)!).length;
    }
    if (length) this.wire.send(writeNames(changed, removed));
  }
}
