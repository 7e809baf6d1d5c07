import { type Access, FCVAR, type Scope, type TildeConsole } from '@tilde-console/core';
import { type Cursor, startingAt } from '../protocol/cursor';
import { randomId } from '../protocol/random-id';
import type { Reply } from '../protocol/replies';
import type { Request } from '../protocol/requests';
import type { Wire } from '../protocol/wire';
import { LogFeed, LogReader } from './log-feed';
import { Outbox } from './outbox';
import type { Session } from './session';
import { StateFeed } from './state-feed';
import { oncePer, startTurns, type Turns } from './turns';

/** Names a log, so that a peer's cursor is not taken for a place in another, as after a restart. */
const logIds = new WeakMap<object, string>();

/** Keeps every connection up to date. It does nothing while there is none. */
export function createPublisher(con: TildeConsole, backlog: number) {
  const outboxes = new Set<Outbox>();
  const feeds = new Map<Access, StateFeed>();
  const logFeed = new LogFeed(con.log);
  const id = logIds.get(con.log) ?? randomId();
  logIds.set(con.log, id);
  /** How often what changes without an event is read. */
  const isDue = { sweep: oncePer(100), lists: oncePer(250), replicated: oncePer(1000) };
  let replicatedChanged = false;
  let running: { turns: Turns; events: Scope; removeSink(): void } | undefined;

  const wake = () => running?.turns.wake();

  function turn() {
    const sweep = isDue.sweep();
    const lists = isDue.lists();
    const replicated = isDue.replicated() || replicatedChanged;
    replicatedChanged = false;
    for (const feed of feeds.values()) {
      if (sweep) feed.sweep();
      feed.refreshNames();
      if (lists) feed.refreshLists();
      if (replicated) feed.refreshReplicated();
      if (feed.hasStaleNames) wake();
    }
    for (const outbox of outboxes) {
      const hasMore = outbox.pump();
      if (hasMore) wake();
    }
  }

  function listen(): Scope {
    const events = con.scope();
    events.on('change', ({ name, flags }) => {
      for (const feed of feeds.values()) {
        // sv_cheats changes which other names are locked.
        if (name === 'sv_cheats') feed.touchAll();
        else feed.touch(name);
      }
      if (flags & FCVAR.REPLICATED) replicatedChanged = true;
      wake();
    });
    events.on('command', ({ name, argv, ok }) => {
      for (const feed of feeds.values()) {
        feed.touch(name);
        feed.touch(argv[0] ?? name);
      }
      // Clearing an empty log leaves no trace in it, but a peer may have notes of its own to clear.
      if (ok && name === 'clear' && !con.log.size)
        for (const outbox of outboxes) outbox.log?.clearTo(con.log.firstId);
      wake();
    });
    return events;
  }

  function stop() {
    running?.turns.stop();
    running?.events.dispose();
    running?.removeSink();
    running = undefined;
  }

  function startOfBacklog(): Cursor {
    const { firstId, size } = con.log;
    const wanted = backlog > 0 ? Math.floor(backlog) : 0;
    return startingAt(firstId + Math.max(0, size - wanted));
  }

  return {
    id,
    /** Says that some peer has something to be sent, or room for more. */
    wake,

    add(
      wire: Wire<Request, Reply>,
      { access, printout }: Session,
      resume?: Cursor & { server: string },
    ): Outbox {
      const feed = feeds.get(access) ?? new StateFeed(con, access);
      feeds.set(access, feed);
      const cursor = resume?.server === id ? resume : startOfBacklog();
      const log = access === 'player' ? undefined : new LogReader(logFeed, cursor);
      const outbox = new Outbox(wire, feed, printout, log);
      outboxes.add(outbox);
      running ??= { turns: startTurns(turn), events: listen(), removeSink: con.log.addSink(wake) };
      wake();
      return outbox;
    },

    remove(outbox: Outbox) {
      outbox.close();
      outboxes.delete(outbox);
      for (const [access, feed] of feeds) if (!feed.readers.size) feeds.delete(access);
      if (!outboxes.size) stop();
    },
  };
}
export type Publisher = ReturnType<typeof createPublisher>;
