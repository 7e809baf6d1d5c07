import { clamp } from '../state/clamp';
import type { Row } from './rows';

const PAGE_OF_ROWS = 10;
const MOVES: Record<string, number> = {
  ArrowUp: -1,
  ArrowDown: 1,
  PageUp: -PAGE_OF_ROWS,
  PageDown: PAGE_OF_ROWS,
  Home: -Infinity,
  End: Infinity,
};

/** What a key asks of the tree: to go to a row, or to open or close the active one. */
type Move = { to: number } | { open: boolean };

function parentOf(rows: readonly Row[], index: number): number {
  const { depth } = rows[index]!;
  for (let above = index - 1; above >= 0; above--) if (rows[above]!.depth < depth) return above;
  return index;
}

/** The keys of a tree view, as ARIA's authoring practices have them. */
export function moveOf(
  key: string,
  rows: readonly Row[],
  index: number,
  isBranch: boolean,
): Move | undefined {
  const row = rows[index]!;
  const isOpen = isBranch && row.isOpen;
  const step = MOVES[key];
  if (step) return { to: clamp(index + step, 0, rows.length - 1) };
  if (key === 'ArrowLeft') return isOpen ? { open: false } : { to: parentOf(rows, index) };
  if (key === ' ' && isBranch) return { open: !isOpen };
  if (key !== 'ArrowRight') return undefined;
  if (isBranch && !isOpen) return { open: true };
  const hasChild = (rows[index + 1]?.depth ?? 0) > row.depth;
  return { to: hasChild ? index + 1 : index };
}
