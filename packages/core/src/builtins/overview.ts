import type { Description } from '../catalog/description';
import { alignColumns, literalLine } from '../log/columns';
import type { Style, StyledText } from '../log/styled-text';
import { cell, FAINT, nameRow } from './name-rows';

type Group = [title: string, commands: Description[]];

/** Up to this many commands get a row each. With more, each group gets one. */
const MAX_ROWS = 40;
const MAX_NAMES_IN_ROW = 6;
const GENERAL = 'general';
const TITLE: Style = { bold: true };

/** `ent` for `ent_create`, `ent.create` and `+ent_grab`. */
const prefixOf = ({ name }: Description) => /^[+-]?([^_.]+)[_.]/.exec(name)?.[1]!.toLowerCase();

function groupBy(commands: Description[], titleOf: (command: Description) => string | undefined) {
  const groups = new Map<string, Description[]>();
  for (const command of commands) {
    const title = titleOf(command) ?? GENERAL;
    if (!groups.has(title)) groups.set(title, []);
    groups.get(title)!.push(command);
  }
  return groups;
}

/** The largest first. Without a `group`, a prefix makes one once two commands share it. */
function groupsOf(commands: Description[]): Group[] {
  const byPrefix = groupBy(commands, prefixOf);
  function groupOf(command: Description) {
    if (command.group) return command.group;
    const prefix = prefixOf(command);
    return prefix && byPrefix.get(prefix)!.length > 1 ? prefix : undefined;
  }
  return [...groupBy(commands, groupOf)].sort(([, a], [, b]) => b.length - a.length);
}

function rowForEachCommand(groups: Group[]): StyledText[] {
  const indented = (command: Description) => nameRow({ ...command, name: `  ${command.name}` }, []);
  const rows = alignColumns(groups.flatMap(([, commands]) => commands.map(indented)));
  return groups.flatMap(([title, commands]) => [
    literalLine(cell(title, TITLE)),
    ...rows.splice(0, commands.length),
  ]);
}

function rowForEachGroup(groups: Group[]): StyledText[] {
  const rows = groups.slice(0, MAX_ROWS).map(([title, commands]) => {
    const names = commands.slice(0, MAX_NAMES_IN_ROW).map(({ name }) => name);
    const unnamed = commands.length - names.length;
    const note = unnamed ? ` and ${unnamed} more` : '';
    return [cell(title, TITLE), [...cell(names.join(' ')), ...cell(note, FAINT)]];
  });
  const shown = `${rows.length} of ${groups.length} groups. cmdlist <prefix> lists all of one.`;
  return [...alignColumns(rows), literalLine(cell(shown, FAINT))];
}

/** Commands by group, in about a screenful however many they are. */
export function overviewOf(all: Description[]): StyledText[] {
  // `+jump` stands for `-jump` too.
  const names = new Set(all.map(({ name }) => name));
  const commands = all.filter(
    ({ name }) => !(name.startsWith('-') && names.has(`+${name.slice(1)}`)),
  );
  const groups = groupsOf(commands);
  return commands.length <= MAX_ROWS ? rowForEachCommand(groups) : rowForEachGroup(groups);
}
