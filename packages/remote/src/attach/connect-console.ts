import {
  type ConsoleOptions,
  type ConsoleView,
  createConsole,
  type Description,
  type ExecuteOptions,
  FCVAR,
  keyName,
  type TildeConsole,
} from '@tilde-console/core';
import type { Reply } from '../protocol/messages';
import type { Transport } from '../transport/transport';
import { createCompletions } from './completions';
import { createFollower } from './follow';
import { Line } from './line';
import { Mirror } from './mirror';
import { createRuns } from './runs';

export interface ConnectOptions extends Pick<ConsoleOptions, 'maxLines' | 'maxBytes' | 'storage'> {
  /** For the server's `authorize`. A function is asked at each connection, for tokens that expire. */
  token?: string | (() => string | Promise<string>);
  /** A game client's own console: the server's REPLICATED values are forced on it, and its USERINFO values are sent. */
  follow?: TildeConsole;
  /** Where this side's history, layout and `con_*` settings are saved. `'tilde-remote'` by default. */
  storageKey?: string;
}

/** Another program's console. It goes straight into `<DevConsole console={…}>`. */
export interface RemoteConsole extends ConsoleView {
  /** Disconnects for good. Commands that are still waiting fail, and say so. */
  close(): void;
}

/** One statement about this side's own settings or log, which the server has no part in. */
const OWN_STATEMENT =
  /^\s*\/?(?:(?:toggle|reset|help)\s+)?(con_\w+|condump|history)(?:\s(?:[^;\n"]|"[^"\n]*")*)?$/i;

/** Attaches to a console that `serveConsole` serves. It connects in the background: see `status`. */
export function connectConsole(transport: Transport, options: ConnectOptions = {}): RemoteConsole {
  const { token = '', follow, storageKey = 'tilde-remote', maxLines, maxBytes, storage } = options;
  const clock = { seconds: 0 };
  // Holds the copied log, the history and the settings. It keeps the server's time, so that timestamps agree.
  const local = createConsole({
    storageKey,
    storage,
    maxLines,
    maxBytes,
    now: () => clock.seconds * 1000,
  });
  const copy = new Mirror(local, clock);
  const changed = local.refresh;
  let unlocked: ((taken: boolean) => void) | undefined;

  function onReply(reply: Reply) {
    if (reply.type === 'started') runs.started(reply.id, reply.secret);
    else if (reply.type === 'result')
      runs.finish(reply.id, { ok: reply.ok, output: reply.output, errors: reply.errors });
    else if (reply.type === 'replicated') follower?.force(reply.values);
    else if (reply.type === 'completion' ? completions.take(reply) : copy.take(reply)) changed();
    if (reply.type === 'names') completions.expire();
  }

  const line = new Line(transport, {
    onReply,
    resume: () => copy.resume(),
    onTurn: () => (runs.pump(), follower?.turn()),
    onWelcome(welcome) {
      copy.welcomed(welcome);
      follower?.turn();
      runs.connected(welcome.resumed);
      unlocked?.(true);
      changed();
    },
    onLost(reason) {
      const final = line.status === 'closed';
      copy.note(
        final ? 'error' : 'warn',
        final ? `Disconnected. ${reason}` : `${reason} Trying again…`,
      );
      follower?.left();
      if (final) runs.failAll(reason);
      if (final) unlocked?.(false);
      changed();
    },
  });
  const completions = createCompletions(line.trySend);
  const follower = follow && createFollower(follow, line.trySend);
  const mayHoldSecret = (text: string) =>
    [...copy.names].some(
      ([key, { flags }]) => flags & FCVAR.PROTECTED && text.toLowerCase().includes(key),
    );
  const runs = createRuns({
    trySend: line.trySend,
    report: (error) => copy.note('error', error),
    remember: (text, secret = !copy.names.size || mayHoldSecret(text)) =>
      secret || local.history.add(text),
  });

  const own = (name: string) =>
    /^con_|^(condump|history)$/i.test(name) ? local.find(name) : undefined;
  const isOwn = (text: string) => text.length < 1000 && !!own(OWN_STATEMENT.exec(text)?.[1] ?? '');
  const run = (text: string, how: ExecuteOptions = {}, echo = false) => {
    // A name that was just changed reaches the server before the command that uses it.
    follower?.turn();
    return runs.start(text, how, echo, line.status === 'closed' ? line.reason : undefined);
  };
  const byName = (a: Description, b: Description) =>
    a.name.toLowerCase() < b.name.toLowerCase() ? -1 : 1;

  line.open(token);
  return {
    log: local.log,
    history: local.history,
    layout: local.layout,
    on: local.on,
    get access() {
      return line.access;
    },
    get status() {
      return line.status;
    },
    get locked() {
      return line.refused;
    },
    get flags() {
      return copy.flags;
    },
    // The server's binds can be read and edited. This side's keys do not press them.
    binds: {
      list: () => copy.binds,
      get: (key) => copy.binds.find((bind) => bind.key === keyName(key))?.body,
      press: () => false,
      release() {},
      releaseAll() {},
    },
    find: (name) => own(name) ?? copy.names.get(name.toLowerCase()),
    list: () => [...copy.names.values()].map((entry) => own(entry.name) ?? entry).sort(byName),
    watches: () => copy.watches,
    complete: completions.complete,
    execute: (text, how) => (isOwn(text) ? local.execute(text, how) : run(text, how)),
    submit: (text, how) =>
      isOwn(text) || !text.trim() ? local.submit(text, how) : run(text.trim(), how, true),
    unlock(next) {
      line.close('Signing in again.');
      line.open(next);
      return new Promise((resolve) => (unlocked = resolve));
    },
    close() {
      line.close('Closed by the attached side.');
      follower?.stop();
      local.flush();
    },
  };
}
