import type { createLogView, LogEntry, LogPosition } from '@tilde-console/core';
import { plural } from './plural';

/** A line that is longer than this is folded to it. */
const FOLDED_LENGTH = 400;

/** What decides the text of a line, besides its entry. */
interface LineFormat {
  timestamps: boolean;
  /** The ids of the lines that are unfolded. */
  expanded: ReadonlySet<number>;
}

/** What a line says, as it is drawn and as it is copied. */
export function spellLine(entry: LogEntry, { timestamps, expanded }: LineFormat) {
  const open = expanded.has(entry.id);
  return {
    time: timestamps ? `[${entry.time.toFixed(3)}] ` : '',
    channel: entry.channel && `${entry.channel}: `,
    text: open && entry.detail ? `${entry.text}\n${entry.detail}` : entry.text,
  };
}

interface Fold {
  /** How much of the text is drawn while the line is folded. */
  length: number;
  /** What stands for the rest. */
  note: string;
}

const noteOn = (count: number, unit: string) => ` (+${count} ${plural(count, unit)})`;

/** How a line folds. Nothing, if it cannot. */
export function foldOf({ text, detail, kind }: LogEntry): Fold | undefined {
  const detailOnly = detail ? { length: text.length, note: '' } : undefined;
  // A typed line and a command's reply are always shown whole.
  if (kind) return detailOnly;

  const firstBreak = text.indexOf('\n');
  const length = Math.min(firstBreak < 0 ? text.length : firstBreak, FOLDED_LENGTH);
  if (length === text.length || !text.slice(length).trim()) return detailOnly;
  if (length !== firstBreak) return { length, note: noteOn(text.length - length, 'character') };
  return { length, note: noteOn(text.trimEnd().split('\n').length - 1, 'line') };
}

/** Offsets that stand for the two ends of any line. */
export const LINE_START = -1e9;
export const LINE_END = 1e9;

/** Negative if `a` comes before `b`, and zero if they are one place. */
export const comparePositions = (a: LogPosition, b: LogPosition) =>
  a.id - b.id || a.offset - b.offset;

/** The text between two places as the pane would show it, folded parts included. By default, all. */
export function textBetween(
  model: LineFormat & { lines: ReturnType<typeof createLogView> },
  from = { id: -1, offset: 0 },
  to = { id: Infinity, offset: 0 },
) {
  return model.lines.textBetween(from, to, (entry) => {
    const { time, channel, text } = spellLine(entry, model);
    return [time + channel, text];
  });
}
