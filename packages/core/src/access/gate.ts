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
  forced?: unknown;
}

/** The least access at which a name can be used, or even seen. */
export function accessNeeded({ kind, name, flags, needs }: Gated): Access {
  if (flags & FCVAR.DEVELOPMENTONLY) return 'developer';
  if (flags & FCVAR.CHEAT) return 'cheat';
  const open =
    flags & FCVAR.RELEASE || (kind === 'cvar' ? flags & FCVAR.ARCHIVE : /^[+-]/.test(name));
  return needs ?? (open || kind === 'alias' ? 'player' : 'support');
}

/** A name that does not exist for an actor is reported as unknown, not as refused. */
export const exists = (target: Gated, actor: Actor) =>
  !(target.flags & FCVAR.DEVELOPMENTONLY && actor.access !== 'developer') &&
  !(target.kind === 'alias' && isOutsider(actor));

/** Why an actor may not even look at a name. */
export function whyUnseen(target: Gated, actor: Actor): string | undefined {
  if (actor.access === 'developer') return undefined;
  const needed = accessNeeded(target);
  if (!reaches(actor.access, needed)) return `${target.name} needs ${needed} access.`;
  if (target.local && isOutsider(actor)) return `${target.name} is not open to remote players.`;
  return undefined;
}

export const isListed = (target: Gated, actor: Actor) =>
  !(target.flags & FCVAR.HIDDEN) && !whyUnseen(target, actor);

/** The one gate: why an actor may not run a command or change a cvar. Every route asks here. */
export function whyLocked(target: Gated, actor: Actor, cheats: boolean): string | undefined {
  const { kind, name, flags } = target;
  const unseen = whyUnseen(target, actor);
  if (unseen) return unseen;
  if (kind === 'cvar' && flags & FCVAR.READONLY)
    return `${name} is read-only: only the game sets it.`;
  if (target.forced) return `${name} is set by the server while you are connected.`;
  const ending = actor.endsCheat && kind === 'command' && name.startsWith('-');
  if (flags & FCVAR.CHEAT && !cheats && !ending)
    return `${name} is a cheat. Run "sv_cheats 1" first.`;
  return undefined;
}
