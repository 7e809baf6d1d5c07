import type { ConsoleView, Description, FlagInfo, Log, WatchReading } from '@tilde-console/core';
import type { Of, Reply } from '../protocol/messages';

/** With a count that no repeat of the entry before can pass. */
const startingAt = (id: number) => ({ id, count: Number.MAX_SAFE_INTEGER });

/** The attached side's copy of what the server shows it. */
export class Mirror {
  readonly names = new Map<string, Description>();
  flags: readonly FlagInfo[];
  binds: { key: string; body: string }[] = [];
  watches: WatchReading[] = [];
  private server?: string;
  /** The next id to come, and the repeat count of the entry before it. */
  private cursor?: { id: number; count: number };
  private readonly log: Log;

  /** `clock` is set to the server's time at each line. */
  constructor(
    local: Pick<ConsoleView, 'log' | 'flags'>,
    private readonly clock: { seconds: number },
  ) {
    this.log = local.log;
    this.flags = local.flags;
  }

  resume() {
    return this.cursor && { server: this.server!, ...this.cursor };
  }

  note(level: 'info' | 'warn' | 'error', text: string) {
    this.log.write({ level, text, channel: 'remote' });
  }

  welcomed({ server, next, access }: Of<Reply, 'welcome'>) {
    const restarted = this.server !== undefined && this.server !== server;
    if (restarted)
      this.note(
        'warn',
        'The server has restarted. Its log begins again, and any last lines of the old one are lost.',
      );
    // Everything that a restarted server has logged is new, so what its backlog leaves out was missed.
    if (restarted) this.cursor = { id: 0, count: 0 };
    // Known from the start, so that an outage before the first line is no silent gap.
    if (access !== 'player') this.cursor ??= startingAt(next);
    this.server = server;
    this.names.clear();
    [this.binds, this.watches] = [[], []];
  }

  /** Returns whether anything but the log has changed. */
  take(reply: Reply): boolean {
    if (reply.type === 'log') reply.entries.forEach((entry) => this.append(entry));
    else if (reply.type === 'print') reply.entries.forEach(this.log.write);
    else if (reply.type === 'clear') {
      this.log.clear();
      this.cursor = startingAt(reply.next);
    } else if (reply.type === 'names') {
      for (const key of reply.removed) this.names.delete(key);
      for (const entry of reply.changed) this.names.set(entry.name.toLowerCase(), entry);
    } else if (reply.type === 'flags') this.flags = reply.flags;
    else if (reply.type === 'binds') this.binds = reply.binds;
    else if (reply.type === 'watches') this.watches = reply.watches;
    return reply.type !== 'log' && reply.type !== 'print';
  }

  private append({ id, count, ...message }: Of<Reply, 'log'>['entries'][number]) {
    const { cursor = { id, count: 0 } } = this;
    const missed = id - cursor.id;
    const fresh = missed >= 0 ? count : missed === -1 ? count - cursor.count : 0;
    if (fresh <= 0) return;
    this.clock.seconds = message.time;
    if (missed > 0) this.note('warn', `Missed ${missed} line${missed === 1 ? '' : 's'}.`);
    this.log.write({ ...message, count: fresh });
    this.cursor = { id: id + 1, count };
  }
}
