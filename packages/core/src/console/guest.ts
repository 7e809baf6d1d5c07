import { type Access, asActor, isAccess, type Peer } from '../access/actor';
import type { LogMessage } from '../log/entry';
import type { Disposable } from '../registration/registration';
import { type Entry, qualify } from '../names/names';
import { dropSlash } from '../syntax/reader';
import { executeAs } from './execute';
import type { Parts } from './parts';
import { echoOf } from './prompt';
import type { ConsoleView } from './view';

/** Who a guest is. */
export interface GuestOptions {
  access: Access;
  /** Appears as `origin.peer` in events and in `setBy`. */
  name: string;
  /** Receives what a `'player'` guest's statements print, which stays out of the log. */
  print?(message: LogMessage): void;
}

/** The console as someone outside sees it, at their own access. `dispose` cancels their jobs. */
export interface Guest
  extends
    Pick<ConsoleView, 'access' | 'find' | 'list' | 'execute' | 'complete' | 'watches'>,
    Disposable {
  /** The names that `list` would describe. The same array until one comes or goes. */
  names(): readonly string[];
  /** The yielding names that others hide, spelt so that `find` and statements reach them. */
  displacedNames?(): readonly string[];
  /** Echoes a line and runs it, as the prompt does, but keeps no history. */
  submit: ConsoleView['submit'];
  /** Whether a line gives a PROTECTED name a value, so that it should be kept nowhere. */
  holdsSecret(line: string): boolean;
}

type Needs = Pick<
  Parts,
  'catalog' | 'complete' | 'runner' | 'names' | 'secrets' | 'log' | 'watches' | 'edits'
>;

export function createGuest(
  { catalog, complete, runner, names, secrets, log, watches, edits }: Needs,
  { access, name, print }: GuestOptions,
): Guest {
  if (!isAccess(access)) throw new Error(`${String(access)} is not an access level.`);
  const peer: Peer = { name, access, print };
  const actor = asActor(peer);
  const caller = { actor, origin: { kind: 'remote', peer: name } } as const;
  const echo = access === 'player' ? print : log.write;
  let known: { entries: readonly Entry[]; names: string[] } | undefined;
  return {
    access,
    names() {
      const entries = names.listed(actor);
      if (known?.entries !== entries)
        known = { entries, names: entries.map((entry) => entry.name) };
      return known.names;
    },
    displacedNames: () => names.displaced(actor).map(({ name }) => qualify(name)),
    submit(line, options) {
      if (line.trim()) echo?.(echoOf(line.trim(), secrets));
      return executeAs(runner, caller, dropSlash(line), options);
    },
    holdsSecret: secrets.heldInLine,
    find: (name) => catalog.find(name, actor),
    list: () => catalog.list(actor),
    watches: () => watches.read(actor),
    complete: (text, caret) => complete(text, caret, actor),
    execute: (text, options) => executeAs(runner, caller, text, options),
    dispose() {
      peer.gone = true;
      runner.cancelAll((job) => job.actor.peer === peer);
      edits.endDragsOf(peer);
    },
  };
}
