import type { Actor, Origin } from '../access/actor';

/** A value and who chose it. */
export interface Choice {
  readonly value: unknown;
  readonly by: Origin;
  /** Absent for the game's own code, which is not gated. */
  readonly actor?: Actor;
  /** The value before a narrower registration clamped it. */
  readonly unclamped?: unknown;
}

/**
 * All that decides a cvar's value, over the default in the code. From the bottom up: a layer hides
 * those before it, and leaves them as they are. Only the writer gives a cvar new layers.
 */
export interface Layers {
  /** From the game's defaults cfg. To a user it is the default: `reset` returns to it, and it is never saved. */
  readonly defaults?: Choice;
  /** From a user, their saved state or the game's `set`. `null` is the code's default, whatever `defaults` says. */
  readonly user?: Choice | null;
  /** Forced by a server. */
  readonly server?: Choice;
  /** Not in force: what `user` becomes at `applyLatched`. */
  readonly latched?: { readonly user: Choice | undefined };
}

/** The choice of the top layer, or `undefined` where the code's default shows through. */
export function inForce({ defaults, user, server }: Layers): Choice | undefined {
  if (server) return server;
  if (user === null) return undefined;
  return user ?? defaults;
}

/** The value that layers give, and who chose it. */
export const resolve = (codeDefault: unknown, layers: Layers): Choice =>
  inForce(layers) ?? { value: codeDefault, by: { kind: 'default' } };

/** The layers with no server. */
export const local = (layers: Layers): Layers => ({ ...layers, server: undefined });

/** The layers as the user means them: with no server, and with a latched change applied. */
export const intended = ({ defaults, user, latched }: Layers): Layers => ({
  defaults,
  user: latched ? latched.user : user,
});

/** The user's latest choice, in force or not. It is what is saved. */
export const usersChoice = (layers: Layers) => intended(layers).user ?? undefined;

/** The step that gives the user's layer a choice now, in place of any that waits. */
export const choosing = (user: Layers['user']): Layers => ({ user, latched: undefined });
