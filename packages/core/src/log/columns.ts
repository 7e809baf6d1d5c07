import { spellControls } from './controls';
import { joinRuns, keepingCarets, type Run, type StyledText } from './styled-text';
import { widthOf } from './width';

/** What one row has in one column. */
export type Cell = readonly Run[];

const GAP = 2;
/** A wider cell does not widen its column. It pushes on the rest of its own row only. */
export const MAX_COLUMN_WIDTH = 32;

const widthOfCell = (cell: Cell) => cell.reduce((sum, { text }) => sum + widthOf(text), 0);

/** One line, in which nothing that the runs hold is taken for a code. */
export function literalLine(runs: readonly Run[]): StyledText {
  const spelt = runs.map(({ text, style }) => ({ text: spellControls(text), style }));
  return keepingCarets(joinRuns(spelt));
}

/** Where each column begins. One that is empty in every row takes no room. */
function columnStarts(rows: readonly Cell[][]): number[] {
  const starts = [0];
  const lastColumn = (rows[0]?.length ?? 0) - 1;
  for (let column = 0; column < lastColumn; column++) {
    const widest = rows
      .map((row) => widthOfCell(row[column]!))
      .reduce((most, width) => (width > most && width <= MAX_COLUMN_WIDTH ? width : most), 0);
    starts.push(starts[column]! + (widest && widest + GAP));
  }
  return starts;
}

/** A line for each row, with the cells aligned by spaces. */
export function alignColumns(rows: readonly Cell[][]): StyledText[] {
  const starts = columnStarts(rows);
  return rows.map((row) => {
    const runs: Run[] = [];
    let end = 0;
    row.forEach((cell, column) => {
      if (!cell.some(({ text }) => text)) return;
      const padding = Math.max(starts[column]! - end, runs.length ? GAP : 0);
      runs.push({ text: ' '.repeat(padding), style: {} }, ...cell);
      if (column < row.length - 1) end += padding + widthOfCell(cell);
    });
    return literalLine(runs);
  });
}
