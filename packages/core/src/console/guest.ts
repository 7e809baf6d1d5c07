import { type Access, type Actor, isAccess, type Peer } from '../access/actor';
import type { LogMessage } from '../log/entry';
import type { Disposable } from '../registry/specs';
import { dropSlash } from '../syntax/reader';
import type { Parts } from './parts';
import { echoOf } from './prompt';
import type { ConsoleView } from './view';

export interface GuestOptions {
  access: Access;
  /** Appears as `origin.peer` in events and in `setBy`. */
  name: string;
  /** Receives what a `'player'` guest's statements print, which stays out of the log. */
  print?(message: LogMessage): void;
}

/** The console as someone outside sees it, at their own access. `dispose` cancels their jobs. */
export interface Guest
  extends Pick<ConsoleView, 'access' | 'find' | 'list' | 'execute' | 'complete'>, Disposable {
  /** The names that `list` would describe. The same array until one comes or goes. */
  names(): readonly string[];
  /** Echoes a line and runs it, as the prompt does, but keeps no history. */
  submit: ConsoleView['submit'];
  /** Whether a line gives a PROTECTED name a value, so that it should be kept nowhere. */
  holdsSecret(line: string): boolean;
}

type Needs = Pick<
  Parts,
  'catalog' | 'complete' | 'runner' | 'execute' | 'names' | 'secrets' | 'log'
>;

export function createGuest(
  { catalog, complete, runner, execute, names, secrets, log }: Needs,
  { access, name, print }: GuestOptions,
): Guest {
  if (!isAccess(access)) throw new Error(`${String(access)} is not an access level.`);
  const peer: Peer = { name, print };
  const actor: Actor = { access, peer };
  const origin = { kind: 'remote', peer: name } as const;
  let known: { entries: unknown; names: string[] } | undefined;
  return {
    access,
    names() {
      const entries = names.listed(actor);
      if (known?.entries !== entries)
        known = { entries, names: entries.map((entry) => entry.name) };
      return known.names;
    },
    submit(line, options) {
      if (line.trim()) (access === 'player' ? print : log.write)?.(echoOf(line.trim(), secrets));
      return execute(dropSlash(line), actor, origin, options);
    },
    holdsSecret: secrets.heldInLine,
    find: (name) => catalog.find(name, actor),
    list: () => catalog.list(actor),
    complete: (text, caret) => complete(text, caret, actor),
    execute: (text, options) => execute(text, actor, origin, options),
    dispose() {
      peer.gone = true;
      runner.cancelAll((job) => job.actor.peer === peer);
    },
  };
}
