import type { FlagInfo } from '../access/flags';
import type { Description } from '../catalog/description';
import type { Cell } from '../log/columns';
import type { Style } from '../log/styled-text';
import { helpText } from '../shell/explain';
import { quote } from '../syntax/quote';

/** The colour of a value that is not the default. */
const CHANGED: Style = { color: '#ffc999' };
export const FAINT: Style = { dim: true };

export const cell = (text: string, style: Style = {}): Cell => [{ text, style }];

/** A cvar's value, or what a command takes. */
function valueCell({ kind, usage, value, changed }: Description): Cell {
  if (kind === 'cvar') return cell(quote(value!), changed ? CHANGED : {});
  return cell(kind === 'alias' ? '(alias)' : usage);
}

function flagsCell(entry: Description, flags: readonly FlagInfo[]): Cell {
  return flags
    .filter(({ mask }) => entry.flags & mask)
    .flatMap(({ name, color }, index) => [...cell(index ? ' ' : ''), ...cell(name, { color })]);
}

export const defaultCell = ({ defaultValue }: Description) =>
  cell(`(default ${quote(defaultValue!)})`, FAINT);

/** A name's row in a list: the name, its value or usage, any `extra` cells, its flags and its help. */
export const nameRow = (entry: Description, flags: readonly FlagInfo[], ...extra: Cell[]) => [
  cell(entry.name),
  valueCell(entry),
  ...extra,
  flagsCell(entry, flags),
  cell(helpText(entry).replace(/\s+/g, ' ').trim(), FAINT),
];
