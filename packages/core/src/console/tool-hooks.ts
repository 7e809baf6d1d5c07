import type { Access } from '../access/actor';
import type { Action } from '../commands/action';
import type { CommandOutput } from '../commands/command';
import type { Aside } from '../registry/set-aside';
import type { GameClockOptions } from '../shell/countdowns';
import type { Effect } from '../shell/effects';
import { type GameClock, restJob } from '../shell/game-clock';
import { createTunedCvars, type TunedCvar } from '../tuning/tuned-cvars';
import { type CfgAccess, createCfgAccess } from './cfg-access';
import type { Parts } from './parts';

/** What `tilde-console/tools` stands on, for a tool of your own. */
export interface ToolHooks {
  /** For a tool that runs the game's frames, as `addGameTime` does: lets timers count them. */
  addGameClock(options: GameClockOptions): GameClock;
  /** Polls every action, so that none is `pressed` or `released` by what came before. */
  pollActions(): void;
  /** Hears what each statement is about to do to the game. Returns the remover. */
  onEffect(listener: (effect: Effect) => void): () => void;
  /**
   * Gives the game's cvars their defaults until `restore`. Changes made meanwhile are
   * neither saved nor steps to undo. Secrets and `con_*` stay as they are.
   */
  setAside(): Aside;
  /** For a tool whose commands read, write or run cfg files. */
  readonly cfg: CfgAccess;
  /**
   * A cfg of the cvars, aliases and binds that differ from the game's defaults, without secrets or
   * `con_*`. It has the cvars that the user may see, and with `access` only those that it may too.
   */
  changesAsCfg(access?: Access): string;
  /** For a tool that saves values as code: the game's changed cvars, and those named in `also`. Without READONLY or `con_*` ones. */
  tunedCvars(also?: readonly string[]): TunedCvar[];
  /**
   * For a tool that shows the game's objects: whether a PROTECTED cvar exposes this field. Without
   * a key, whether the object is such a cvar's handle, or the object that it exposed.
   */
  isProtected(object: object, key?: PropertyKey): boolean;
  /** The game's watches, hidden ones too, with exact values that `assert` accepts. Secret and unreadable ones are left out. */
  watchValues(): { name: string; value: string }[];
  /**
   * The comparison of `assert`, for the command whose `out` is given. Gives nothing if it holds, or
   * else words such as `expected score > 10, found 5`. Throws if the two cannot be compared.
   */
  compare(name: string, op: string, value: string, out: CommandOutput): string | undefined;
}

export const createToolHooks = (parts: Parts, actions: ReadonlySet<Action>): ToolHooks => ({
  addGameClock: (clock) => ({ ...parts.countdowns.addGameClock(clock), rest: restJob }),
  pollActions: () => actions.forEach((action) => action.poll()),
  onEffect: parts.effects.listen,
  setAside: parts.aside.begin,
  cfg: createCfgAccess(parts),
  changesAsCfg: parts.disclosure.changesAsCfg,
  tunedCvars: createTunedCvars(parts.names, parts.changes),
  isProtected: parts.cvars.isProtected,
  watchValues: parts.comparisons.watchValues,
  compare: parts.comparisons.compare,
});
