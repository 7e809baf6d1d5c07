import type { Access } from '../access/actor';
import type { FlagInfo } from '../access/flags';
import type { Binds } from '../binds/binds';
import type { Completion } from '../complete/completion';
import type { On } from '../events/events';
import type { History } from '../history/history';
import type { Log } from '../log/log';
import type { CancelSignal } from '../platform/globals';
import type { Description } from '../catalog/description';
import type { ExecuteResult } from '../commands/command';
import type { WatchReading } from '../watches/watches';

/** `'local'` for a console in this program; the rest are the states of a remote one. */
export type ConnectionStatus = 'local' | 'connecting' | 'connected' | 'reconnecting' | 'closed';

/** What `execute` takes beside its text. */
export interface ExecuteOptions {
  /** Cancels the job. */
  signal?: CancelSignal;
  /** Marks the changes as made in an editor of the interface. */
  editor?: boolean;
  /**
   * For an editor that is being dragged. After any number of `'move'`s, a plain change of the cvar
   * ends the drag: `onCommit` is called once, and `undo` has one step. `'cancel'` takes the drag
   * back; its text sets the old value too, for a console that knows no drags.
   */
  drag?: 'move' | 'cancel';
  /** The name of the file that the text is from, so that errors say `file:line`. */
  file?: string;
  /** Adds `value` and `emitted` to the result. From a guest or a remote console, they are bounded JSON. */
  data?: boolean;
}

/** What the components need: the part of a console that a remote one can also be. */
export interface ConsoleView {
  readonly log: Log;
  readonly history: History;
  readonly binds: Binds;
  readonly access: Access;
  readonly status: ConnectionStatus;
  /** The `build` option of a console in this program. */
  readonly build?: 'development' | 'release';
  /** Nothing should be shown until `unlock` has taken a token. */
  readonly locked: boolean;
  /** The flags that the console knows, highest bit first. */
  readonly flags: readonly FlagInfo[];
  /** Saved JSON values for a view's own use, such as the place of its window. */
  readonly layout: { get(key: string): unknown; set(key: string, value: unknown): void };
  /** A name in any letter case, if `access` may see it. HIDDEN names are found too. */
  find(name: string): Description | undefined;
  /** All that `access` may see, in alphabetical order. */
  list(): Description[];
  /** The watches that the overlay shows, read now. */
  watches(): WatchReading[];
  /** The names of the cvars, commands and watches for the Tweaks window, in order. The same array until they may have changed. */
  pinned?(): readonly string[];
  /** Runs statements, synchronously up to the first `wait` or async step. Never rejects. */
  execute(text: string, options?: ExecuteOptions): Promise<ExecuteResult>;
  /** What the prompt does: echo, history, then `execute`. */
  submit(line: string, options?: Pick<ExecuteOptions, 'signal'>): Promise<ExecuteResult>;
  /** Suggestions for the word at `caret`, which is the end by default. Late ones bring an `update` event. */
  complete(text: string, caret?: number): Completion;
  /** Offers a token to the `unlock` option. Resolves to whether it was taken. */
  unlock(token: string): Promise<boolean>;
  /** Listens to an event. Returns the remover. */
  on: On;
}
