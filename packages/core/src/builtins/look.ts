import type { FlagTable } from '../access/flags';
import type { History } from '../history/history';
import type { Catalog, Description } from '../registry/describe';
import type { CommandOutput } from '../registry/specs';
import { Call } from '../shell/call';
import type { Guard } from '../shell/guard';
import { quote } from '../syntax/quote';
import { describeRange } from '../values/numbers';
import { t } from '../values/types';
import { type Define, LOCAL, OPTIONAL, referring } from './define';

interface Needs {
  catalog: Catalog;
  guard: Guard;
  flags: FlagTable;
  history: History;
}

function heading({ name, kind, usage, value, changed, defaultValue }: Description): string {
  if (kind !== 'cvar') return `${name} ${kind === 'alias' ? '(alias)' : usage}`.trim();
  return `${name} = ${quote(value!)}${changed ? ` (default ${quote(defaultValue!)})` : ''}`;
}

const summary = (entry: Description) => heading(entry) + (entry.help && ` - ${entry.help}`);

/** What `help <name>` prints, and a cvar's name alone. */
export function explain(
  name: string,
  out: CommandOutput,
  { catalog, guard, flags }: Omit<Needs, 'history'>,
) {
  const entry = catalog.describe(guard.see(name, out), Call.inside(out).actor);
  const facts = [
    entry.options?.join('|') ?? entry.type,
    describeRange(entry),
    entry.pending !== undefined && `pending ${quote(entry.pending)}`,
    ...flags.all().map((flag) => entry.flags & flag.mask && flag.name),
  ];
  for (const line of [summary(entry), facts.filter(Boolean).join(', '), entry.locked]) {
    if (line) out.info(line);
  }
}

export function defineLook(define: Define, needs: Needs) {
  const { catalog, flags, history } = needs;
  const prefix = { prefix: t.string(OPTIONAL) };

  function list(out: CommandOutput, noun: string, wanted: (entry: Description) => unknown) {
    const found = catalog.list(Call.inside(out).actor).filter(wanted);
    for (const entry of found) out.info(summary(entry));
    out.info(`${found.length} ${noun}${found.length === 1 ? '' : 's'}`);
  }
  const starts = (entry: Description, start = '') =>
    entry.name.toLowerCase().startsWith(start.toLowerCase());

  define(
    'help',
    'Describe a command or cvar',
    { name: referring('name', t.string(OPTIONAL)) },
    ({ name }, out) =>
      name === undefined
        ? 'Type a command, or a cvar and its value. Try find <text>, cmdlist, cvarlist and help <name>.'
        : explain(name, out, needs),
  );
  define('find', 'Search names and help', { text: t.rest() }, ({ text }, out) =>
    list(out, 'name', (entry) =>
      `${entry.name}\n${entry.help}`.toLowerCase().includes(text.toLowerCase()),
    ),
  );
  const flag = t.enum(() => flags.all().map(({ name }) => name));
  define('findflags', 'List the names with a flag', { flag }, (args, out) => {
    const { mask } = flags.all().find(({ name }) => name === args.flag)!;
    list(out, 'name', (entry) => entry.flags & mask);
  });
  define('cvarlist', 'List cvars', prefix, (args, out) =>
    list(out, 'cvar', (entry) => entry.kind === 'cvar' && starts(entry, args.prefix)),
  );
  define('cmdlist', 'List commands', prefix, (args, out) =>
    list(out, 'command', (entry) => entry.kind === 'command' && starts(entry, args.prefix)),
  );
  define('list_all', 'List every name', {}, (_, out) => list(out, 'name', () => true));
  define('differences', 'List changed cvars', {}, (_, out) =>
    list(out, 'changed cvar', (entry) => entry.changed),
  );
  define(
    'history',
    'List submitted lines',
    {},
    (_, out) => history.entries.forEach((line) => out.info(line)),
    LOCAL,
  );
}
