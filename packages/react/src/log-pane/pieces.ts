import type { TextRange } from '@tilde-console/core';
import { cssColor } from '../theme/color';
import { readable } from '../theme/readable';
import type { DrawnSpan } from './value-spans';

/** More coloured or marked ranges than this in one line are drawn plain. */
const MAX_RANGES = 500;
/** Dim text goes toward this, which unlike a lower opacity keeps its contrast. */
const MUTED = 'var(--tilde-text-muted)';

/** A stretch of a line that is drawn in one style. */
export interface Piece extends TextRange {
  span: DrawnSpan | undefined;
  /** Whether the filter matched it. */
  marked: boolean;
}

/**
 * Cuts a line wherever its style changes, at `textStart`, where the entry's text begins, and at
 * `shownFrom`. Spans count from `textStart`, and marks from the start of the line. The last piece is
 * the empty one at the end.
 */
export function cutIntoPieces(
  length: number,
  textStart: number,
  shownFrom: number,
  spans: readonly DrawnSpan[],
  marks: TextRange[],
): Piece[] {
  const styled = spans
    .slice(0, MAX_RANGES)
    .map((span) => ({ ...span, from: span.from + textStart, to: span.to + textStart }));
  const marked = marks.slice(0, MAX_RANGES);
  const edges = [...styled, ...marked].flatMap(({ from, to }) => [from, to]);
  const cuts = [...new Set([0, textStart, shownFrom, length, ...edges])]
    .filter((edge) => edge <= length)
    .sort((a, b) => a - b);

  return cuts.map((from, index) => {
    const covers = (range: TextRange) => range.from <= from && from < range.to;
    return {
      from,
      to: cuts[index + 1] ?? length,
      span: styled.find(covers),
      marked: marked.some(covers),
    };
  });
}

/** Gives an element a span's look, with its colour made readable. */
export function applySpan(
  { style, dataset }: HTMLElement,
  { color, background, bold, italic, underline, dim, strike, type }: DrawnSpan,
) {
  if (type) dataset.type = type;
  if (color !== undefined || background !== undefined)
    style.color = readable(color, { background });
  if (background !== undefined) style.backgroundColor = cssColor(background);
  else if (dim)
    style.color = color === undefined ? MUTED : `color-mix(in srgb, ${style.color}, ${MUTED})`;
  if (bold) style.fontWeight = 'bold';
  if (italic) style.fontStyle = 'italic';
  if (underline || strike)
    style.textDecoration = `${underline ? 'underline' : ''} ${strike ? 'line-through' : ''}`;
}
