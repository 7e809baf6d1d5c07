import type { Access } from '../access/actor';
import type { FlagInfo } from '../access/flags';
import type { SavedState } from '../persist/format';
import type { Evaluate, Registrar, Scope } from '../registry/registrar';
import type { CommandOutput, ExecuteResult } from '../commands/command';
import type { GameClockOptions } from '../shell/countdowns';
import type { GameClock } from '../shell/game-clock';
import type { TunedCvar } from '../tuning/tuned-cvars';
import type { Aside } from '../registry/set-aside';
import type { Effect } from '../shell/effects';
import type { CfgAccess } from './cfg-access';
import type { Guest, GuestOptions } from './guest';
import type { ConsoleView } from './view';

/** A console in this program: its names, its shell and its log. */
export interface TildeConsole extends ConsoleView, Registrar {
  /**
   * Runs `defaults`, then `autoexec.cfg` if there is one. Call it once the game has registered its
   * names. `defaults` is a file's name or a cfg's text; what it sets is never saved, and never
   * overrides a saved change.
   */
  start(options?: { defaults?: string }): Promise<ExecuteResult>;
  /**
   * A scope for a tool. Its names give way to the game's and to a player's aliases and cvars, can
   * always be reached as `tilde.<name>`, and are closed to remote players. `key` is as for `scope`.
   */
  toolScope(key?: string): Scope;
  /** For a tool that runs the game's frames, as `addGameTime` does: lets timers count them. */
  addGameClock(options: GameClockOptions): GameClock;
  pinned(): readonly string[];
  /** One frame, for `wait` and timers under `frames: 'manual'`. */
  tick(): void;
  /** Gives LATCH cvars their pending values. */
  applyLatched(): void;
  /** Sends submitted lines to another language, except those that start with `/`. `null` ends it. */
  setInterpreter(evaluate: Evaluate | null | undefined): void;
  /** Adds a flag of the game's own, which labels and is not enforced. Returns its value for `flags`. */
  defineFlag(name: string, look: Pick<FlagInfo, 'color' | 'meaning'>): number;
  /** Ends the access that a token gave, turns cheats off and cancels running jobs. */
  lock(): void;
  /** A way in for someone outside, at their own access. `serveConsole` is built on it. */
  guest(options: GuestOptions): Guest;
  /**
   * For a tool that shows the game's objects: whether a PROTECTED cvar exposes this field. Without
   * a key, whether the object is such a cvar's handle, or the object that it exposed.
   */
  isProtected(object: object, key?: PropertyKey): boolean;
  /** The values, as text, of the cvars with a flag, such as REPLICATED. Secrets are left out. */
  valuesWith(flag: number): Record<string, string>;
  /** For a tool that saves values as code: the game's changed cvars, and those named in `also`. Without READONLY or `con_*` ones. */
  tunedCvars(also?: readonly string[]): TunedCvar[];
  /**
   * The comparison of `assert`, for the command whose `out` is given. Gives nothing if it holds, or
   * else words such as `expected score > 10, found 5`. Throws if the two cannot be compared.
   */
  compare(name: string, op: string, value: string, out: CommandOutput): string | undefined;
  /** The game's watches, hidden ones too, with exact values that `assert` accepts. Secret and unreadable ones are left out. */
  watchValues(): { name: string; value: string }[];
  /** For a tool whose commands read, write or run cfg files. */
  readonly cfg: CfgAccess;
  /** For a tool: hears what each statement is about to do to the game. Returns the remover. */
  onEffect(listener: (effect: Effect) => void): () => void;
  /** Polls every action, so that none is `pressed` or `released` by what came before. */
  pollActions(): void;
  /** Runs the game's own code, such as a frame. What it executes has `byGame` as an effect. */
  asGame<Result>(work: () => Result): Result;
  /**
   * For a tool: gives the game's cvars their defaults until `restore`. Changes made meanwhile are
   * neither saved nor steps to undo. Secrets and `con_*` stay as they are.
   */
  setAside(): Aside;
  /** Forces a server's values on the REPLICATED cvars. Those not named get their own back. */
  force(values: Readonly<Record<string, string>>): void;
  /** Sends an `update` event, for a change that the console cannot know of, such as a live list's. */
  refresh(): void;
  /** Writes pending changes to `storage` now, and stops watching it for other tabs' writes. */
  flush(): void;
  /** What the user changed, as plain data, without PROTECTED values. */
  saveState(): SavedState;
  /**
   * A cfg of the cvars, aliases and binds that differ from the game's defaults, without secrets or
   * `con_*`. It has the cvars that the user may see, and with `access` only those that it may too.
   */
  changesAsCfg(access?: Access): string;
  /** A text with the present and former values of PROTECTED names masked, for what leaves the game. */
  redact(text: string): string;
  /** Replaces the saved state, through the gate. Logs an error and returns `false` if it is unreadable. */
  loadState(state: SavedState | string): boolean;
  /** Releases keys, cancels jobs, saves, and removes every registration and listener. */
  dispose(): void;
}
