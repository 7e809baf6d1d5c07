import type { LogMessage } from '../log/entry';

/** What a user may do, from least to most. A development build is always at `'developer'`. */
export type Access = 'player' | 'support' | 'cheat' | 'developer';

const RANKS: readonly Access[] = ['player', 'support', 'cheat', 'developer'];

export const isAccess = (value: unknown): value is Access => RANKS.includes(value as Access);
export const reaches = (access: Access, needed: Access) =>
  RANKS.indexOf(access) >= RANKS.indexOf(needed);

/** Where a statement or a value came from. */
export interface Origin {
  kind:
    | 'default'
    | 'code'
    | 'prompt'
    | 'execute'
    | 'editor'
    | 'file'
    | 'bind'
    | 'timer'
    | 'storage'
    | 'remote'
    | 'server';
  file?: string;
  line?: number;
  /** The name of the guest who is behind it. */
  peer?: string;
}

/** Someone who drives the console from outside. */
export interface Peer {
  name: string;
  print?(message: LogMessage): void;
  /** Set once the peer has left: nothing runs in its name any more. */
  gone?: boolean;
}

/** On whose behalf a statement runs. */
export interface Actor {
  access: Access;
  peer?: Peer;
  /** Running the game's defaults: nothing is stored, and no stored change is overridden. */
  defaults?: boolean;
  /** Releasing a key that was pressed while cheats were on. */
  endsCheat?: boolean;
}

/** A remote player, who sees nothing of the machine that runs the console. */
export const isOutsider = (actor: Actor) => !!actor.peer && actor.access === 'player';

/** Text that a peer wrote never runs with more access than that peer had, whoever sets it off. */
export const limitedBy = (actor: Actor, author: Actor | undefined): Actor =>
  author?.peer && !reaches(author.access, actor.access)
    ? { ...actor, access: author.access }
    : actor;
