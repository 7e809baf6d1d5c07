import type { LogMessage } from '../log/entry';

/** What a user may do, from least to most. A development build is always at `'developer'`. */
export type Access = 'player' | 'support' | 'cheat' | 'developer';

/** The access levels, from least to most. */
export const ACCESS_LEVELS: readonly Access[] = ['player', 'support', 'cheat', 'developer'];

export const isAccess = (value: unknown): value is Access =>
  ACCESS_LEVELS.includes(value as Access);
export const reaches = (access: Access, needed: Access) =>
  ACCESS_LEVELS.indexOf(access) >= ACCESS_LEVELS.indexOf(needed);

/**
 * The access of the peer or the server that wrote some text, which is the most that the text may
 * ever do. Local text has no author, and nor has that of a peer who may do everything.
 */
export type Author = Exclude<Access, 'developer'>;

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
  access: Access;
  print?(message: LogMessage): void;
  /** Set once the peer has left: nothing runs in its name any more. */
  gone?: boolean;
}

/** On whose behalf a statement runs. */
export interface Actor {
  /** What it may do. Never more than `author`. */
  access: Access;
  /** The least trusted author of the texts that led here. All that the statement defines inherits it. */
  author?: Author;
  /** The peer whose job this is. */
  peer?: Peer;
  /** Running the game's defaults: nothing is stored, and no stored change is overridden. */
  defaults?: boolean;
  /** Releasing a key that was pressed while cheats were on. */
  endsCheat?: boolean;
  /** The game's own code set it off: one of its commands, its listeners or its frames. */
  byGame?: boolean;
  /** The file that a tool is running as a script, with `con.forTools.cfg.run`. */
  script?: string;
}

export function asActor(peer: Peer): Actor {
  const { access } = peer;
  return { access, peer, author: access === 'developer' ? undefined : access };
}

/** A server that a client follows is as little trusted as a remote player. */
export const SERVER: Actor = { access: 'player', author: 'player' };

/** A remote player, or a player's text. It sees and changes nothing of the machine that runs the console. */
export const isOutsider = (actor: Actor) => actor.author === 'player';

export function leastTrusted(a: Author | undefined, b: Author | undefined): Author | undefined {
  if (!a || !b) return a ?? b;
  return reaches(a, b) ? b : a;
}

/** The actor while it runs text by `author`. Authority only ever goes down, whoever sets the text off. */
export function limitedBy(actor: Actor, author: Author | undefined): Actor {
  if (!author) return actor;
  const access = reaches(actor.access, author) ? author : actor.access;
  return { ...actor, access, author: leastTrusted(actor.author, author) };
}

/** Whether an author's aliases, binds and `seta` outlast the program. */
export const mayLeaveBehind = (author: Author | undefined) => !author || author === 'cheat';
