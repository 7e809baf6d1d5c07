import type { LogEntry, LogPosition } from '@tilde-console/core';
import { plural } from '../theme/plural';
import type { LogModel } from './log-model';

/** A line that is longer than this is folded to it. */
const FOLDED_LENGTH = 400;

/** What a line says, as it is drawn and as it is copied. */
export function spellLine(
  entry: LogEntry,
  { timestamps, expanded }: Pick<LogModel, 'timestamps' | 'expanded'>,
) {
  const open = expanded.has(entry.id);
  return {
    time: timestamps ? `[${entry.time.toFixed(3)}] ` : '',
    channel: entry.channel && `${entry.channel}: `,
    text: open && entry.detail ? `${entry.text}\n${entry.detail}` : entry.text,
  };
}

/** How much of a line's text is drawn while it is folded, and the note on the rest. Nothing if it cannot fold. */
export function foldOf({
  text,
  detail,
  kind,
}: LogEntry): { length: number; note: string } | undefined {
  const firstBreak = kind ? -1 : text.indexOf('\n');
  const length = kind
    ? text.length
    : Math.min(firstBreak < 0 ? text.length : firstBreak, FOLDED_LENGTH);
  if (length === text.length || !text.slice(length).trim())
    return detail ? { length: text.length, note: '' } : undefined;
  const [count, unit] =
    length === firstBreak
      ? [text.trimEnd().split('\n').length - 1, 'line']
      : [text.length - length, 'character'];
  return { length, note: ` (+${count} ${plural(count, unit)})` };
}

/** Offsets that stand for the two ends of any line. */
export const LINE_START = -1e9;
export const LINE_END = 1e9;

export const compare = (a: LogPosition, b: LogPosition) => a.id - b.id || a.offset - b.offset;

/** The text between two places as the pane would show it, folded parts included. By default, all. */
export function textBetween(
  model: LogModel,
  from = { id: -1, offset: 0 },
  to = { id: Infinity, offset: 0 },
) {
  return model.lines.textBetween(from, to, (entry) => {
    const { time, channel, text } = spellLine(entry, model);
    return [time + channel, text];
  });
}
