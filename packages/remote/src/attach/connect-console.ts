import {
  type ConsoleOptions,
  type ConsoleView,
  createConsole,
  type Description,
  type ExecuteOptions,
  keyName,
  type TildeConsole,
} from '@tilde-console/core';
import type { Of } from '../protocol/fields';
import type { Reply } from '../protocol/replies';
import type { Transport } from '../transport/transport';
import { createCompletions } from './completions';
import { createFollower } from './follow';
import { Line } from './line';
import { Mirror } from './mirror';
import { createOwnNames } from './own-names';
import { createPins } from './pins';
import { createRuns } from './runs';

/** How `connectConsole` signs in, and the limits and storage of this side's own log and settings. */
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

const byName = (a: Description, b: Description) =>
  a.name.toLowerCase() < b.name.toLowerCase() ? -1 : 1;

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
    relay: false,
    now: () => clock.seconds * 1000,
  });
  const mirror = new Mirror(local, clock);
  const own = createOwnNames(local, mirror);
  const pins = createPins(local, mirror);
  const line = new Line(transport, {
    resume: () => mirror.resume(),
    onWelcome,
    onReply,
    onTurn,
    onLost,
  });
  const completions = createCompletions(line.trySend);
  const follower = follow && createFollower(follow, line.trySend);
  const runs = createRuns({
    trySend: line.trySend,
    whyClosed: () => (line.status === 'closed' ? line.reason : undefined),
    report: (error) => mirror.note('error', error),
    remember,
  });
  let settleUnlock: ((taken: boolean) => void) | undefined;

  function onWelcome(welcome: Of<Reply, 'welcome'>) {
    mirror.welcomed(welcome);
    follower?.turn();
    runs.connected(welcome.resumed);
    settleUnlock?.(true);
    local.refresh();
  }

  function onReply(reply: Reply) {
    switch (reply.type) {
      case 'started':
        return runs.started(reply.id, reply.secret);
      case 'result':
        return runs.finish(reply);
      case 'replicated':
        return follower?.force(reply.values);
      case 'completion':
        if (completions.take(reply)) local.refresh();
        return;
      case 'log':
      case 'print':
        // The log tells its own subscribers.
        return mirror.take(reply);
      default:
        mirror.take(reply);
        if (reply.type === 'names') completions.expire();
        local.refresh();
    }
  }

  function onTurn() {
    runs.pump();
    follower?.turn();
  }

  function onLost(reason: string) {
    follower?.left();
    if (line.status === 'closed') {
      mirror.note('error', `Disconnected. ${reason}`);
      runs.failAll(reason);
      settleUnlock?.(false);
    } else {
      mirror.note('warn', `${reason} Trying again…`);
    }
    local.refresh();
  }

  function remember(text: string, secret = mirror.mayHoldSecret(text)) {
    if (!secret) local.history.add(text);
  }

  function run(text: string, how: ExecuteOptions = {}, echo = false) {
    // A name that was just changed reaches the server before the command that uses it.
    follower?.turn();
    return runs.start(text, how, echo);
  }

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
      return mirror.flags;
    },
    // The server's binds can be read and edited. This side's keys do not press them.
    binds: {
      list: () => mirror.binds,
      get(key) {
        // A bind may be stored under a spelling that is not its key's name.
        const exact = mirror.binds.find((bind) => bind.key === key.toUpperCase());
        return (exact ?? mirror.binds.find((bind) => keyName(bind.key) === keyName(key)))?.body;
      },
      press: () => false,
      release() {},
      releaseAll() {},
    },
    find: (name) => own.find(name) ?? mirror.find(name),
    list: () =>
      mirror
        .list()
        .map((entry) => own.find(entry.name) ?? entry)
        .sort(byName),
    watches: () => mirror.watches,
    complete: completions.complete,
    pinned: pins.pinned,
    execute(text, how) {
      const statement = own.statementIn(text);
      return statement === undefined ? run(text, how) : local.execute(statement, how);
    },
    submit(text, how) {
      const statement = text.trim() ? own.statementIn(text) : text;
      return statement === undefined ? run(text.trim(), how, true) : local.submit(statement, how);
    },
    unlock(next) {
      line.close('Signing in again.');
      line.open(next);
      return new Promise((resolve) => {
        settleUnlock = resolve;
      });
    },
    close() {
      line.close('Closed by the attached side.');
      follower?.stop();
      local.flush();
    },
  };
}
