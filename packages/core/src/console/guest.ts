import { type Access, type Actor, isAccess, type Peer } from '../access/actor';
import type { LogMessage } from '../log/entry';
import type { Disposable } from '../registry/specs';
import type { Parts } from './parts';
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
  extends Pick<ConsoleView, 'access' | 'find' | 'list' | 'execute' | 'complete'>, Disposable {}

type Needs = Pick<Parts, 'catalog' | 'complete' | 'runner' | 'execute'>;

export function createGuest(
  { catalog, complete, runner, execute }: Needs,
  { access, name, print }: GuestOptions,
): Guest {
  if (!isAccess(access)) throw new Error(`${String(access)} is not an access level.`);
  const peer: Peer = { name, print };
  const actor: Actor = { access, peer };
  return {
    access,
    find: (name) => catalog.find(name, actor),
    list: () => catalog.list(actor),
    complete: (text, caret) => complete(text, caret, actor),
    execute: (text, options) => execute(text, actor, { kind: 'remote', peer: name }, options),
    dispose() {
      peer.gone = true;
      runner.cancelAll((job) => job.actor.peer === peer);
    },
  };
}
