import type { LogPosition, TextRange } from '@tilde-console/core';
import { LINE_END, LINE_START } from '../state/log-line';
import type { Pane } from './pane';
import type { Row } from './row';

/** A place in the log, with the row that shows it. */
export interface Hit {
  row: Row;
  position: LogPosition;
}

/** A word, a run of spaces, or any other character. */
const SEGMENT = /[\p{L}\p{N}\p{M}_]+|\s+|[^]/gu;
const WORD_CHARACTER = /[\p{L}\p{N}_]/u;

/** Where the browser would put a caret. Safari has only the older of the two ways to ask. */
function caretAt(scroller: HTMLElement, x: number, y: number) {
  const doc = scroller.ownerDocument;
  const root = scroller.getRootNode();
  const options = root === doc ? undefined : { shadowRoots: [root as ShadowRoot] };
  const caret = doc.caretPositionFromPoint?.(x, y, options);
  if (caret) return { node: caret.offsetNode, offset: caret.offset };
  const range = doc.caretRangeFromPoint?.(x, y);
  return range ? { node: range.startContainer, offset: range.startOffset } : undefined;
}

/** The place nearest to the pointer, which may be outside the pane. Nothing, if there are no rows. */
export function hitTest({ scroller, rows, height }: Pane, pointer: MouseEvent): Hit | undefined {
  const box = scroller.getBoundingClientRect();
  const x = Math.max(box.left + 2, Math.min(pointer.clientX, box.left + scroller.clientWidth - 1));
  const y = Math.max(box.top + 2, Math.min(pointer.clientY, box.top + height - 1));
  const rowUnder = rows.all.find(({ element }) => element.getBoundingClientRect().bottom > y);
  const row = rowUnder ?? rows.all.at(-1);
  if (!row) return undefined;

  const caret = caretAt(scroller, x, y);
  const isInRow = rowUnder && caret && row.element.contains(caret.node);
  const offset = isInRow ? row.offsetAt(caret.node, caret.offset) : LINE_END;
  return { row, position: { id: row.id, offset } };
}

function segmentAround(text: string, index: number): TextRange | undefined {
  const touching = [...text.matchAll(SEGMENT)]
    .map((match) => ({ text: match[0], from: match.index, to: match.index + match[0].length }))
    .filter(({ from, to }) => from <= index && index <= to);
  // The caret falls between two characters, and a word on either side is what was meant.
  return touching.find((segment) => WORD_CHARACTER.test(segment.text)) ?? touching.at(-1);
}

/** What one, two or three clicks take: a point, a word or a line. */
export function unitAt(
  { row, position }: Hit,
  clicks: number,
): [from: LogPosition, to: LogPosition] {
  const at = (offset: number) => ({ id: row.id, offset });
  if (clicks > 2) return [at(LINE_START), at(LINE_END)];
  const word = clicks === 2 ? segmentAround(row.text(), row.indexOf(position.offset)) : undefined;
  if (!word) return [position, position];
  return [at(row.offsetOf(word.from)), at(row.offsetOf(word.to))];
}
