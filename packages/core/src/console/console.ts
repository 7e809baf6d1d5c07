import type { FlagInfo } from '../access/flags';
import type { SavedState } from '../persist/format';
import type { Evaluate, Registrar, Scope } from '../registry/registrar';
import type { ExecuteResult } from '../commands/command';
import type { Guest, GuestOptions } from './guest';
import type { ToolHooks } from './tool-hooks';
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
  /** What a tool needs of the console, and a game does not. */
  readonly forTools: ToolHooks;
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
  /** The values, as text, of the cvars with a flag, such as REPLICATED. Secrets are left out. */
  valuesWith(flag: number): Record<string, string>;
  /** Runs the game's own code, such as a frame. What it executes has `byGame` as an effect. */
  asGame<Result>(work: () => Result): Result;
  /** Forces a server's values on the REPLICATED cvars. Those not named get their own back. */
  force(values: Readonly<Record<string, string>>): void;
  /** Sends an `update` event, for a change that the console cannot know of, such as a live list's. */
  refresh(): void;
  /** Writes pending changes to `storage` now, and stops watching it for other tabs' writes. */
  flush(): void;
  /** What the user changed, as plain data, without PROTECTED values. */
  saveState(): SavedState;
  /** A text with the present and former values of PROTECTED names masked, for what leaves the game. */
  redact(text: string): string;
  /** Replaces the saved state, through the gate. Logs an error and returns `false` if it is unreadable. */
  loadState(state: SavedState | string): boolean;
  /** Releases keys, cancels jobs, saves, and removes every registration and listener. */
  dispose(): void;
}
