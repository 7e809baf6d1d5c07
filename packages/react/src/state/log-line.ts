import {
  linePrefix,
  type LogEntry,
  type LogPosition,
  type LogView,
  type TextRange,
} from '@tilde-console/core';
import { placeInStack } from './log-place';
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
  const { time, groups, channel } = linePrefix(entry);
  return {
    /** With a bar for each group that the line is in. */
    time: timestamps ? time + groups : groups,
    channel,
    text: open && entry.detail ? `${entry.text}\n${entry.detail}` : entry.text,
  };
}

/** The stretch of the text that is drawn while the line is folded. */
interface Fold extends TextRange {
  /** What stands for the rest: how much it is, or for a stack the place that threw. */
  note: string;
}

const noteOn = (count: number, unit: string) => ` (+${count} ${plural(count, unit)})`;

/** The first line of a text that is not blank, cut between two characters to at most `maxLength`. */
export function firstText(text: string, maxLength: number): TextRange {
  const from = text.length - text.trimStart().length;
  // A little more than fits, to see whether a character goes on past the cut.
  const [line = ''] = text.slice(from, from + maxLength + 2).split('\n', 1);
  if (line.length <= maxLength) return { from, to: from + line.length };
  // Firefox has the segmenter from version 125.
  const cutCharacter = Intl.Segmenter && new Intl.Segmenter().segment(line).containing(maxLength);
  return { from, to: from + (cutCharacter?.index || maxLength) };
}

/** How a line folds. Nothing, if it cannot. */
export function foldOf({ text, detail, kind }: LogEntry): Fold | undefined {
  const detailOnly = detail ? { from: 0, to: text.length, note: '' } : undefined;
  // A typed line and a command's reply are always shown whole.
  if (kind) return detailOnly;

  const { from, to } = firstText(text, FOLDED_LENGTH);
  const rest = text.slice(to).trimEnd();
  if (!rest) return text.slice(0, from).includes('\n') ? { from, to, note: '' } : detailOnly;
  const place = placeInStack(rest);
  if (place) return { from, to, note: `  ${place}` };
  if (!rest.startsWith('\n')) return { from, to, note: noteOn([...rest].length, 'character') };
  return { from, to, note: noteOn(rest.split('\n').length - 1, 'line') };
}

/** Offsets that stand for the two ends of any line. */
export const LINE_START = -1e9;
export const LINE_END = 1e9;

/** Negative if `a` comes before `b`, and zero if they are one place. */
export const comparePositions = (a: LogPosition, b: LogPosition) =>
  a.id - b.id || a.offset - b.offset;

/** The end of a heading stands for the end of the lines that are folded under it. */
function pastFoldedLines(lines: LogView, place: LogPosition): LogPosition {
  lines.update();
  const index = lines.indexOf(place.id);
  const entry = lines.at(index);
  if (place.offset < LINE_END || entry?.id !== place.id || !entry.group) return place;
  return { id: (lines.at(index + 1)?.id ?? Infinity) - 1, offset: LINE_END };
}

/**
 * The text between two places as the pane would show it, or by default all of it. A line that is
 * taken whole brings its folded part, and a heading its folded group.
 */
export function textBetween(
  model: LineFormat & { lines: LogView; unfoldedLines(): LogView },
  from = { id: -1, offset: 0 },
  to = { id: Infinity, offset: 0 },
) {
  const isBackward = comparePositions(from, to) > 0;
  const start = isBackward ? to : from;
  const end = pastFoldedLines(model.lines, isBackward ? from : to);
  return model.unfoldedLines().textBetween(start, end, (entry) => {
    const { time, channel, text } = spellLine(entry, model);
    const prefix = time + channel;
    const isTakenInPart = [from, to].some(
      ({ id, offset }) => id === entry.id && offset > -prefix.length && offset < LINE_END,
    );
    const fold = isTakenInPart && !model.expanded.has(entry.id) ? foldOf(entry) : undefined;
    return [prefix, text.slice(0, fold?.to)];
  });
}
