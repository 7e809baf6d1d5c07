import { inline } from '../inspect/layout';
import { opaqueText, shorten, wholeText } from '../inspect/leaves';
import { membersOf } from '../inspect/members';
import { read } from '../inspect/properties';
import { takeSnapshot } from '../inspect/snapshot';
import { MAX_TABLE } from '../limits';
import { alignColumns, type Cell, MAX_COLUMN_WIDTH } from './columns';
import { spellControls } from './controls';
import type { Style, StyledText } from './styled-text';
import { columnsOf, widthOf } from './width';

/** A cell has room for no more. */
const VALUES_IN_CELL = 12;
/** The column of the rows that have no fields. */
const VALUE = Symbol('value');

type Row = Map<string | typeof VALUE, unknown>;

const hasFields = (value: unknown): value is object =>
  typeof value === 'object' && value !== null && !(wholeText(value) ?? opaqueText(value));

/** On one line, and no wider than a column may be. A string keeps its closing quote. */
function cellOf(given: string, style: Style): Cell {
  const whole = spellControls(shorten(given)).replace(/[\t\n]/g, ' ');
  if (widthOf(whole) <= MAX_COLUMN_WIDTH) return [{ text: whole, style }];
  const end = whole.startsWith('"') ? '…"' : '…';
  let text = '';
  let width = end.length;
  for (const character of whole) {
    width += columnsOf(character);
    if (width > MAX_COLUMN_WIDTH) break;
    text += character;
  }
  return [{ text: text + end, style }];
}

const previewOf = (value: unknown) => inline(takeSnapshot(value, VALUES_IN_CELL).snapshot);
const nameOf = (key: unknown) => (typeof key === 'string' ? key : previewOf(key));
const labelCell = (text: string) => cellOf(text, { dim: true });

function rowOf(value: unknown, columns: readonly string[] | undefined): Row {
  if (!hasFields(value)) return new Map([[VALUE, value]]);
  if (columns)
    return new Map(columns.filter((key) => key in value).map((key) => [key, read(value, key)]));
  const { keys, values } = membersOf(value, MAX_TABLE.columns + 1);
  return new Map(values.map((field, index) => [nameOf(keys ? keys[index] : index), field]));
}

function layOut(data: object, asked: readonly string[] | undefined): StyledText[] | undefined {
  const { keys, values } = membersOf(data, MAX_TABLE.rows + 1);
  if (!values.length) return undefined;
  const rows = values.slice(0, MAX_TABLE.rows).map((value) => rowOf(value, asked));
  const all = [...new Set([...(asked ?? []), ...rows.flatMap((row) => [...row.keys()])])];
  const columns = all.slice(0, MAX_TABLE.columns);

  const head = ['#', ...columns.map((key) => (key === VALUE ? 'value' : key))].map(labelCell);
  const body = rows.map((row, index) => [
    labelCell(nameOf(keys ? keys[index] : index)),
    ...columns.map((key) =>
      row.has(key) ? cellOf(previewOf(row.get(key)), { preview: true }) : [],
    ),
  ]);
  const lines = alignColumns([head, ...body]);
  if (values.length > rows.length || all.length > columns.length)
    lines.push({
      text: `… [cut: a table has ${MAX_TABLE.rows} rows and ${MAX_TABLE.columns} columns]`,
    });
  return lines;
}

/** A heading and a line for each member of `data`, aligned. Nothing, if it is no table. */
export function tableLines(data: unknown, columns: unknown): StyledText[] | undefined {
  try {
    const names = Array.isArray(columns) ? membersOf(columns, MAX_TABLE.columns + 1).values : [];
    return hasFields(data) ? layOut(data, names.length ? names.map(nameOf) : undefined) : undefined;
  } catch {
    // It is logged as any other value, which shows what could not be read.
    return undefined;
  }
}
