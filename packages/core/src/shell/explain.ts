import type { FlagTable } from '../access/flag-table';
import type { Catalog } from '../catalog/catalog';
import type { Description } from '../catalog/description';
import type { CommandOutput } from '../commands/command';
import type { Entry } from '../names/names';
import { quote } from '../syntax/quote';
import { describeRange } from '../values/numbers';
import { actorOf } from './call';

function heading({ name, kind, usage, value, changed, defaultValue }: Description): string {
  if (kind === 'alias') return `${name} (alias)`;
  if (kind === 'command') return `${name} ${usage}`.trim();
  return `${name} = ${quote(value!)}${changed ? ` (default ${quote(defaultValue!)})` : ''}`;
}

/** A name on one line. */
export const summaryOf = (entry: Description) =>
  entry.help ? `${heading(entry)} - ${entry.help}` : heading(entry);

/** What `help <name>` prints, and a cvar's name alone. */
export function createExplainer({ catalog, flags }: { catalog: Catalog; flags: FlagTable }) {
  function factsOf(entry: Description): string {
    const flagNames = flags
      .all()
      .filter(({ mask }) => entry.flags & mask)
      .map(({ name }) => name);
    const pending = entry.pending === undefined ? '' : `pending ${quote(entry.pending)}`;
    const facts = [entry.options?.join('|') ?? entry.type, describeRange(entry), pending];
    return [...facts, ...flagNames].filter(Boolean).join(', ');
  }

  return function explain(entry: Entry, out: CommandOutput) {
    const description = catalog.describe(entry, actorOf(out));
    for (const line of [summaryOf(description), factsOf(description), description.locked]) {
      if (line) out.info(line);
    }
  };
}
export type Explain = ReturnType<typeof createExplainer>;
