import {
  type ConsoleView,
  type Description,
  FCVAR,
  type FlagInfo,
  type Log,
  type WatchReading,
} from '@tilde-console/core';
import { type Cursor, startingAt } from '../protocol/cursor';
import type { Of } from '../protocol/fields';
import type { Reply } from '../protocol/replies';

const QUALIFIER = /^([+-]?)tilde\./;

/** The attached side's copy of what the server shows it. */
export class Mirror {
  readonly names = new Map<string, Description>();
  flags: readonly FlagInfo[];
  binds: { key: string; body: string }[] = [];
  watches: WatchReading[] = [];
  /** Grows whenever the names or the watches may have changed. */
  version = 0;
  private server?: string;
  private cursor?: Cursor;
  private readonly log: Log;

  /** `clock` is set to the server's time at each line. */
  constructor(
    local: Pick<ConsoleView, 'log' | 'flags'>,
    private readonly clock: { seconds: number },
  ) {
    this.log = local.log;
    this.flags = local.flags;
  }

  find(name: string): Description | undefined {
    const key = name.toLowerCase();
    const plain = this.names.get(key.replace(QUALIFIER, '$1'));
    return this.names.get(key) ?? (plain?.yields ? plain : undefined);
  }

  /** A displaced name comes in its qualified spelling, which is found but not listed. */
  list(): Description[] {
    return [...this.names.values()].filter(({ name, yields }) => !yields || !QUALIFIER.test(name));
  }

  resume() {
    return this.cursor && { server: this.server!, ...this.cursor };
  }

  /** A cautious guess, for a line that the server never saw. */
  mayHoldSecret(line: string): boolean {
    const lower = line.toLowerCase();
    const secrets = [...this.names].filter(([, { flags }]) => flags & FCVAR.PROTECTED);
    return !this.names.size || secrets.some(([key]) => lower.includes(key));
  }

  note(level: 'info' | 'warn' | 'error', text: string) {
    this.log.write({ level, text, channel: 'remote' });
  }

  welcomed({ server, next, access }: Of<Reply, 'welcome'>) {
    if (this.server !== undefined && this.server !== server) {
      this.note(
        'warn',
        'The game has reloaded or restarted. Its log begins again, and any last lines of the old one are lost.',
      );
      // Everything that it has logged is new, so what its backlog leaves out was missed.
      this.cursor = { id: 0, count: 0 };
    }
    // Known from the start, so that an outage before the first line is no silent gap.
    if (access !== 'player') this.cursor ??= startingAt(next);
    this.server = server;
    this.names.clear();
    this.binds = [];
    this.watches = [];
    this.version++;
  }

  take(reply: Reply) {
    switch (reply.type) {
      case 'log':
        for (const entry of reply.entries) this.append(entry);
        break;
      case 'print':
        for (const entry of reply.entries) this.log.write(entry);
        break;
      case 'clear':
        this.log.clear();
        this.cursor = startingAt(reply.next);
        break;
      case 'names':
        for (const key of reply.removed) this.names.delete(key);
        for (const entry of reply.changed) this.names.set(entry.name.toLowerCase(), entry);
        this.version++;
        break;
      case 'flags':
        this.flags = reply.flags;
        break;
      case 'binds':
        this.binds = reply.binds;
        break;
      case 'watches':
        this.watches = reply.watches;
        this.version++;
        break;
    }
  }

  private append(entry: Of<Reply, 'log'>['entries'][number]) {
    const { id, count } = entry;
    const { cursor = { id, count: 0 } } = this;
    // The last entry comes again when it has been repeated.
    const isLast = id === cursor.id - 1;
    const newRepeats = isLast ? count - cursor.count : count;
    if (id < cursor.id - 1 || newRepeats <= 0) return;
    this.clock.seconds = entry.time;
    const missed = id - cursor.id;
    if (missed > 0) this.note('warn', `Missed ${missed} line${missed === 1 ? '' : 's'}.`);
    this.log.write(isLast ? { ...entry, count: newRepeats } : entry);
    this.cursor = { id: id + 1, count };
  }
}
