import { type Access, type Actor, isOutsider, reaches } from './actor';
import { FCVAR } from './flags';

/** Rules that the console's own names have beyond their flags. */
export interface Rules {
  /** The least access that may use it. */
  needs?: Access;
  /** It reveals or changes the machine that runs the console, so no remote player has it. */
  local?: boolean;
}

export interface Gated extends Rules {
  kind: 'cvar' | 'command' | 'alias';
  name: string;
  flags: number;
  /** A server's value stands in for the cvar's own. */
  isForced?: boolean;
}

function isOpenToPlayers({ kind, name, flags }: Gated): boolean {
  if (kind === 'alias' || flags & FCVAR.RELEASE) return true;
  return kind === 'cvar' ? !!(flags & FCVAR.ARCHIVE) : /^[+-]/.test(name);
}

/** The least access at which a name can be used, or even seen. */
export function accessNeeded(target: Gated): Access {
  if (target.flags & FCVAR.DEVELOPMENTONLY) return 'developer';
  if (target.flags & FCVAR.CHEAT) return 'cheat';
  return target.needs ?? (isOpenToPlayers(target) ? 'player' : 'support');
}

/** A name that does not exist for an actor is reported as unknown, not as refused. */
export const exists = (target: Gated, actor: Actor) =>
  !(target.flags & FCVAR.DEVELOPMENTONLY && actor.access !== 'developer') &&
  !(target.kind === 'alias' && isOutsider(actor));

/** For someone who set off another's text, and would wonder why their own access is not enough. */
function blameAuthor({ access, author, peer }: Actor): string {
  const isOwnText = author !== access || peer?.access === access;
  return isOwnText ? '' : ` This text came from outside, with ${author} access.`;
}

/** Why an actor may not even look at a name. */
export function whyUnseen(target: Gated, actor: Actor): string | undefined {
  if (actor.access === 'developer') return undefined;
  const needed = accessNeeded(target);
  if (!reaches(actor.access, needed))
    return `${target.name} needs ${needed} access.${blameAuthor(actor)}`;
  if (target.local && isOutsider(actor))
    return `${target.name} is not open to remote players.${blameAuthor(actor)}`;
  return undefined;
}

export const isListed = (target: Gated, actor: Actor) =>
  !(target.flags & FCVAR.HIDDEN) && !whyUnseen(target, actor);

/**
 * The one gate: why an actor may not run a command or change a cvar. Every route asks here.
 * With `isForced` false, it is asked of a cvar's own value, which a server's may be hiding.
 */
export function whyLocked(
  target: Gated,
  actor: Actor,
  cheats: boolean,
  isForced = target.isForced,
): string | undefined {
  const { kind, name, flags } = target;
  const unseen = whyUnseen(target, actor);
  if (unseen) return unseen;
  if (kind === 'cvar' && flags & FCVAR.READONLY)
    return `${name} is read-only: only the game sets it.`;
  if (isForced) return `${name} is set by the server while you are connected.`;
  const ending = actor.endsCheat && kind === 'command' && name.startsWith('-');
  if (flags & FCVAR.CHEAT && !cheats && !ending)
    return `${name} is a cheat. Run "sv_cheats 1" first.`;
  return undefined;
}
