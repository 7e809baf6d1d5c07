import { MAX_ENTRY_LENGTH } from '../limits';
import type { Run, Style } from './styled-text';
import { columnsOf } from './width';

const TAB_STOP = 8;
/** A few characters can ask for a great many blanks. Bounding them keeps the time linear. */
const MAX_BLANKS = MAX_ENTRY_LENGTH * 4;

const BLANK: Run = { text: ' ', style: {} };
/** A further column of the wide character or the tab before it. */
const CONTINUATION: Run = { text: '', style: {} };

/** The lines of one message as a terminal holds them: a cell for each column, and no right edge. */
export class Screen {
  readonly #lines: Run[][] = [[]];
  #row = 0;
  #column = 0;
  #saved = { row: 0, column: 0 };
  #blanksLeft = MAX_BLANKS;
  /** The whole line is to be erased once the cursor leaves its end. Text that goes straight on keeps it. */
  #isLineStale = false;

  get #cells() {
    return this.#lines[this.#row]!;
  }

  write({ text, style }: Run) {
    for (const character of text) {
      if (character === '\n') this.#lineFeed();
      else if (character === '\t') this.#tab(style);
      else this.#put({ text: character, style }, columnsOf(character));
    }
  }

  /** Obeys a control sequence. One that reaches outside the message, as clearing the screen does, is passed over. */
  obey(command: string, parameter: number) {
    const row = this.#row;
    const column = this.#column;
    const count = parameter || 1;
    switch (command) {
      case 'A':
        return this.#moveTo(row - count, column);
      case 'B':
        return this.#moveTo(row + count, column);
      case 'C':
        return this.#moveTo(row, column + count);
      case 'D':
        return this.#moveTo(row, column - count);
      case 'E':
        return this.#moveTo(row + count, 0);
      case 'F':
        return this.#moveTo(row - count, 0);
      case 'G':
        return this.#moveTo(row, count - 1);
      case 'J':
        return parameter === 0 ? this.#eraseBelow() : undefined;
      case 'K':
        return this.#eraseInLine(parameter);
      case 's':
        this.#saved = { row, column };
        return;
      case 'u':
        return this.#moveTo(this.#saved.row, this.#saved.column);
    }
  }

  /** What is left to read. */
  finish(): Run[] {
    this.#moveTo(0, 0);
    return this.#lines.flatMap((cells, row) => {
      while (cells.at(-1) === BLANK) cells.pop();
      return row ? [{ text: '\n', style: {} }, ...cells] : cells;
    });
  }

  #moveTo(row: number, column: number) {
    if (this.#isLineStale) this.#cells.length = 0;
    this.#isLineStale = false;
    this.#row = Math.max(0, Math.min(row, this.#lines.length - 1));
    this.#column = Math.max(0, Math.min(column, this.#cells.length + this.#blanksLeft));
  }

  #lineFeed() {
    if (this.#row === this.#lines.length - 1) this.#lines.push([]);
    this.#moveTo(this.#row + 1, 0);
  }

  /** A tab passes over text, and past the end of the line it is kept as one. */
  #tab(style: Style) {
    const width = TAB_STOP - (this.#column % TAB_STOP);
    if (this.#column < this.#cells.length) this.#moveTo(this.#row, this.#column + width);
    else this.#put({ text: '\t', style }, width);
  }

  #put(cell: Run, width: number) {
    const cells = this.#cells;
    this.#isLineStale = false;
    if (width === 0 && this.#addMark(cell.text)) return;
    this.#blank(cells.length, this.#column);
    const from = Math.min(this.#column, cells.length);
    const to = from + Math.max(width, 1);
    this.#split(from);
    this.#split(to);
    cells[from] = cell;
    for (let column = from + 1; column < to; column++) cells[column] = CONTINUATION;
    this.#column = to;
  }

  /** Joins an accent to the character before the cursor. Returns whether there is one. */
  #addMark(mark: string): boolean {
    const column = this.#startOfCell(this.#column - 1);
    const base = this.#cells[column];
    if (base) this.#cells[column] = { text: base.text + mark, style: base.style };
    return base !== undefined;
  }

  #startOfCell(column: number): number {
    while (this.#cells[column] === CONTINUATION) column--;
    return column;
  }

  /** Blanks a wide character or a tab that lies across the left edge of a column. */
  #split(column: number) {
    const cells = this.#cells;
    if (cells[column] !== CONTINUATION) return;
    let at = this.#startOfCell(column);
    do cells[at++] = BLANK;
    while (cells[at] === CONTINUATION);
  }

  #blank(from: number, to: number) {
    const cells = this.#cells;
    for (let column = from; column < to && this.#blanksLeft > 0; column++) {
      cells[column] = BLANK;
      this.#blanksLeft--;
    }
  }

  /** Mode 0 erases from the cursor on, 1 up to and including it, and 2 all. */
  #eraseInLine(mode: number) {
    const cells = this.#cells;
    const column = this.#column;
    if (mode === 0) {
      this.#split(column);
      cells.length = Math.min(cells.length, column);
    } else if (mode === 1) {
      this.#split(column + 1);
      this.#blank(0, Math.min(cells.length, column + 1));
    } else if (mode === 2) {
      if (column === cells.length) this.#isLineStale = true;
      else cells.length = 0;
    }
  }

  #eraseBelow() {
    this.#eraseInLine(0);
    this.#lines.length = this.#row + 1;
  }
}
