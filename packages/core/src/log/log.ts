import type { LineTraits, LogEntry, Logger, LogLevel, LogMessage, Traits } from './entry';

/** How a channel's lines look. */
export interface ChannelOptions {
  /** Any CSS colour. Without one, the channel gets a stable colour from its name. */
  color?: string;
  /** The variant for a game's scripts: the same hue, lighter. */
  script?: boolean;
}

/** The one log: command output, the game's messages and captured browser output. */
export interface Log extends Logger {
  /** Adds one message, with no format specifiers. It reads as in a terminal, colours included. */
  write(message: LogMessage): void;
  /** Adds one message from arguments as `console.log` takes them, such as a group's heading or a line in it. */
  print?(traits: LineTraits, ...args: unknown[]): void;
  /** Adds aligned rows, as `console.table` does. What has no rows is logged as a value. */
  table?(data: unknown, columns?: readonly string[], traits?: LineTraits): void;
  /** The log methods for one part of the game. */
  channel(name: string, options?: ChannelOptions): Logger;
  /** Every channel seen so far, with the colour that it was given. */
  readonly channels: ReadonlyMap<string, string | undefined>;
  /** How many entries are held. */
  readonly size: number;
  /** The id of the oldest entry held: entry `id` is `at(id - firstId)`. */
  readonly firstId: number;
  /** The id of the first entry after the last `clear`, which tells a clear from an eviction. 0 before any. */
  readonly clearedAt?: number;
  /** The id of the newest heading of a group, or -1. While it is below `firstId`, a view need not look for any. */
  readonly lastGroupId?: number;
  /** How many entries of each level are held. */
  readonly counts: Readonly<Record<LogLevel, number>>;
  /** How full the log is, in entries and in characters of text. */
  readonly usage: { lines: number; maxLines: number; bytes: number; maxBytes: number };
  /** An entry, counted from the oldest, or back from the newest if `index` is negative. */
  at(index: number): LogEntry | undefined;
  /**
   * The objects that were logged in entry `id`, as they are now. They are held weakly, so one that is
   * gone is `undefined`. The list is empty for a line without any, and for a PROTECTED command's.
   */
  objectsOf?(id: number): readonly (object | undefined)[];
  /** Visits the entries with ids from `from` up to but not `to`, without allocating any. */
  scan(
    from: number,
    to: number,
    visit: (text: string, traits: Readonly<Traits>, id: number) => void,
  ): void;
  /** The whole log as plain text, as for a bug report. */
  text(): string;
  /** Removes every entry. Ids go on from where they were. */
  clear(): void;
  /** Calls `sink` with every message as it comes, repeats included, but not with its own. Returns the remover. */
  addSink(sink: (entry: LogEntry) => unknown): () => void;
  /** Calls `listener` after changes: at most once a frame, never from a log call. Returns the unsubscriber. */
  subscribe(listener: () => void): () => void;
}
