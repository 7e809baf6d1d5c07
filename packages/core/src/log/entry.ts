/** How serious a message is. */
export type LogLevel = 'debug' | 'info' | 'warn' | 'error';

/** A stretch of an entry's text that ANSI codes or `%c` gave a style, or that previews a value. */
export interface Span {
  from: number;
  to: number;
  /** A CSS colour, or an ANSI colour from 0 to 15, which the theme chooses. */
  color?: string | number;
  background?: string | number;
  bold?: boolean;
  italic?: boolean;
  underline?: boolean;
  /** Fainter than the text around it. */
  dim?: boolean;
  /** Struck through. */
  strike?: boolean;
  /** It shows a logged value, whose parts a pane colours by their types. */
  preview?: boolean;
}

/** What many entries have in common, and so share in memory. */
export interface Traits {
  level: LogLevel;
  /** Empty for a message without a channel. */
  channel: string;
  /** The channel's colour, or the message's own. */
  color?: string;
  /** From the `script` variant of its channel, which is drawn lighter. */
  script?: boolean;
  /** Also shown on the overlay while the console is closed. */
  screen?: boolean;
  /** A submitted line, or what a command printed. Neither is ever folded. */
  kind?: 'echo' | 'output';
  spans?: readonly Span[];
  /** The logged objects in more depth than `text` has them, as they were at the time. */
  detail?: string;
  /** It shows only part of what was logged, so the same text again is not taken for a repeat. */
  partial?: boolean;
  /** It is the heading of a group, which starts open or collapsed. */
  group?: 'open' | 'collapsed';
  /** How many groups it is in. The innermost is that of the last heading whose depth is one less. */
  depth?: number;
  /** How many consecutive repeats the entry stands for. */
  count: number;
}

/** One line of the log. */
export interface LogEntry extends Traits {
  /** Grows by one with each entry, and is never reused. */
  id: number;
  /** Seconds since the console was created. */
  time: number;
  /** Plain text, without colour codes. */
  text: string;
}

/** What `log.write` takes. */
export type LogMessage = Partial<Omit<LogEntry, 'id'>> & { text: string };

/** Where a line goes, and how it looks, for `log.print` and `log.table`. */
export type LineTraits = Pick<
  LogMessage,
  'level' | 'channel' | 'color' | 'screen' | 'group' | 'depth'
>;

/** The four ways to log. Arguments are taken as by `console.log`. */
export type Logger = Record<LogLevel, (...args: unknown[]) => void>;

/** The levels of the log, from the least serious. */
export const LOG_LEVELS: readonly LogLevel[] = ['debug', 'info', 'warn', 'error'];

/**
 * What stands before an entry's text, for a pane or a file of your own: `[12.345] `, a bar for each
 * group, and `channel: `. Each part is empty or ends in a space.
 */
export const linePrefix = ({ time, depth = 0, channel }: LogEntry) => ({
  time: `[${time.toFixed(3)}] `,
  groups: '│ '.repeat(depth),
  channel: channel && `${channel}: `,
});

export function prefixText(entry: LogEntry): string {
  const { time, groups, channel } = linePrefix(entry);
  return time + groups + channel;
}

/** An entry as a line of plain text, with its prefix and its count of repeats. */
export function lineText(entry: LogEntry): string {
  const repeats = entry.count > 1 ? ` ×${entry.count}` : '';
  return prefixText(entry) + entry.text + repeats;
}
