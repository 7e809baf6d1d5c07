import { type Access, FCVAR, type TildeConsole } from '@tilde-console/core';
import type { Of, Reply, Request } from '../protocol/messages';
import type { Wire } from '../protocol/wire';
import { randomId } from '../transport/link';
import { createLogFeed } from './log-feed';
import { Outbox } from './outbox';
import type { Session } from './session';
import { StateFeed } from './state-feed';

const TURN_MS = 50;
/** In turns: how often the watches and binds are read, and REPLICATED cvars that sent no event. */
const EVERY = { names: 2, rest: 5, replicated: 20 };

/** Names a log, so that a peer's cursor is not taken for a place in another, as after a restart. */
const logIds = new WeakMap<object, string>();

/** Keeps every connection up to date. It does nothing while there is none. */
export function createPublisher(con: TildeConsole, backlog: number) {
  const outboxes = new Set<Outbox>();
  const feeds = new Map<Access, StateFeed>();
  const readLog = createLogFeed(con.log);
  const id = logIds.get(con.log) ?? randomId();
  logIds.set(con.log, id);
  let stop: (() => void) | undefined;
  let turns = 0;
  let replicate = false;

  function turn() {
    turns++;
    for (const feed of feeds.values()) {
      if (turns % EVERY.names === 0) feed.refreshNames();
      if (turns % EVERY.rest === 0) feed.refreshRest();
      if (replicate || turns % EVERY.replicated === 0) feed.refreshReplicated();
    }
    replicate = false;
    for (const outbox of outboxes) outbox.pump();
  }

  function start() {
    const scope = con.scope();
    const touch = (name?: string) => feeds.forEach((feed) => feed.touch(name));
    scope.on('change', ({ name, flags }) => {
      // sv_cheats changes which other names are locked.
      touch(name === 'sv_cheats' ? undefined : name);
      replicate ||= !!(flags & FCVAR.REPLICATED);
    });
    scope.on('command', ({ name, argv, ok }) => {
      for (const word of [name, argv[0] ?? name]) touch(word);
      if (ok && name === 'clear' && !con.log.size)
        for (const outbox of outboxes) outbox.cleared(con.log.firstId);
    });
    const timer = setInterval(turn, TURN_MS);
    return () => (clearInterval(timer), scope.dispose());
  }

  return {
    id,
    add(wire: Wire<Reply>, session: Session, resume: Of<Request, 'hello'>['resume']): Outbox {
      const { access } = session;
      const { firstId, size } = con.log;
      const feed = feeds.get(access) ?? new StateFeed(con, access);
      if (!feeds.has(access)) {
        feeds.set(access, feed);
        feed.refreshNames();
        feed.refreshRest();
        feed.refreshReplicated();
      }
      const cursor =
        resume?.server === id
          ? resume
          : { id: firstId + Math.max(0, size - backlog), count: Infinity };
      const outbox = new Outbox(
        wire,
        session,
        feed,
        readLog,
        access === 'player' ? undefined : cursor,
      );
      outboxes.add(outbox);
      stop ??= start();
      return outbox;
    },
    remove(outbox: Outbox) {
      outbox.close();
      outboxes.delete(outbox);
      for (const [access, feed] of feeds) if (!feed.readers.size) feeds.delete(access);
      if (outboxes.size) return;
      stop?.();
      stop = undefined;
    },
  };
}
export type Publisher = ReturnType<typeof createPublisher>;
