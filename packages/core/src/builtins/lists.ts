import type { FlagTable } from '../access/flag-table';
import type { Catalog } from '../catalog/catalog';
import type { Description } from '../catalog/description';
import type { CommandOutput } from '../commands/command';
import type { History } from '../history/history';
import { alignColumns } from '../log/columns';
import type { Names } from '../names/names';
import { actorOf } from '../shell/call';
import type { Explain } from '../shell/explain';
import type { Guard } from '../shell/guard';
import { printLine } from '../shell/print-line';
import { t } from '../values/types';
import { counted } from './counted';
import { completed, type Define } from './define';
import { defaultCell, nameRow } from './name-rows';
import { overviewOf } from './overview';

interface Needs {
  names: Names;
  catalog: Catalog;
  guard: Guard;
  explain: Explain;
  flags: FlagTable;
  history: History;
}

const HINT =
  'Type a command, or a cvar and its value. Try find <text>, cmdlist, cvarlist and help <name>.';

const startsWith = ({ name }: Description, prefix = '') =>
  name.toLowerCase().startsWith(prefix.toLowerCase());
const mentions = ({ name, help }: Description, text: string) =>
  `${name}\n${help}`.toLowerCase().includes(text.toLowerCase());

/** The built-ins that list and explain names. */
export function defineLists(define: Define, needs: Needs) {
  const { names, catalog, guard, explain, flags, history } = needs;
  const prefix = t.string({ optional: true });

  const row = (entry: Description) => nameRow(entry, flags.all());
  const rowWithDefault = (entry: Description) => nameRow(entry, flags.all(), defaultCell(entry));

  function list(
    out: CommandOutput,
    noun: string,
    wanted: (entry: Description) => unknown,
    toRow = row,
  ) {
    const found = catalog.list(actorOf(out)).filter(wanted);
    for (const line of alignColumns(found.map(toRow))) printLine(out, line);
    out.info(counted(found.length, noun));
  }

  function introduce(out: CommandOutput) {
    const actor = actorOf(out);
    const gamesCommands = names
      .listed(actor)
      .filter((entry) => entry.kind === 'command' && names.host.get(entry.key) === entry)
      .map((entry) => catalog.describe(entry, actor));
    out.info(HINT);
    for (const line of overviewOf(gamesCommands)) printLine(out, line);
  }

  define('help', {
    help: 'Describe a command or cvar',
    args: { name: completed(t.string({ optional: true }), { refers: 'name' }) },
    run: ({ name }, out) =>
      name === undefined ? introduce(out) : explain(guard.see(name, out), out),
  });
  define('find', {
    help: 'Search names and help',
    args: { text: t.rest() },
    run: ({ text }, out) => list(out, 'name', (entry) => mentions(entry, text)),
  });
  define('findflags', {
    help: 'List the names with a flag',
    args: { flag: t.enum(() => flags.all().map(({ name }) => name)) },
    run({ flag }, out) {
      const { mask } = flags.all().find(({ name }) => name === flag)!;
      list(out, 'name', (entry) => entry.flags & mask);
    },
  });
  define('cvarlist', {
    help: 'List cvars',
    args: { prefix },
    run: (args, out) =>
      list(out, 'cvar', (entry) => entry.kind === 'cvar' && startsWith(entry, args.prefix)),
  });
  define('cmdlist', {
    help: 'List commands',
    args: { prefix },
    run: (args, out) =>
      list(out, 'command', (entry) => entry.kind === 'command' && startsWith(entry, args.prefix)),
  });
  define('list_all', {
    help: 'List every name',
    args: {},
    run: (_, out) => list(out, 'name', () => true),
  });
  define('differences', {
    help: 'List changed cvars',
    args: {},
    run: (_, out) => list(out, 'changed cvar', (entry) => entry.changed, rowWithDefault),
  });
  define('history', {
    help: 'List submitted lines',
    local: true,
    args: {},
    run(_, out) {
      for (const line of history.entries) out.info(line);
    },
  });
}
