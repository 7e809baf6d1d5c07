import type { Actor } from '../access/actor';
import type { FlagTable } from '../access/flag-table';
import { FCVAR } from '../access/flags';
import type { Catalog } from '../catalog/catalog';
import type { Description } from '../catalog/description';
import type { CommandOutput } from '../commands/command';
import type { Argument } from '../complete/complete';
import { literalLine } from '../log/columns';
import { plainText } from '../log/terminal';
import type { Entry } from '../names/names';
import { quote } from '../syntax/quote';
import { describeRange } from '../values/numbers';
import { labelOf } from '../values/value-type';
import { actorOf } from './call';
import { printLine } from './print-line';

const MAX_LISTED_MEMBERS = 50;

function heading({ name, kind, usage, value, changed, defaultValue }: Description): string {
  if (kind === 'alias') return `${name} (alias)`;
  if (kind === 'command') return `${name} ${usage}`.trim();
  return `${name} = ${quote(value!)}${changed ? ` (default ${quote(defaultValue!)})` : ''}`;
}

/** A game's help loses its colour codes. An alias's is its body, which is a user's text. */
export const helpText = ({ kind, help }: Description) =>
  kind === 'alias' ? help : plainText(help);

const summaryOf = (entry: Description) =>
  entry.help ? `${heading(entry)} - ${helpText(entry)}` : heading(entry);

/** What would be suggested for an argument. */
function membersFor(type: Argument, actor: Actor): string[] {
  try {
    return [...(type.completeFor?.(actor) ?? type.complete?.('', []) ?? [])].map(labelOf);
  } catch {
    // A live list may throw, or need the arguments before it.
    return [];
  }
}

/** A line for each argument of a command that has members, unless they are secret. */
function memberLines(entry: Entry, actor: Actor): string[] {
  if (entry.kind !== 'command' || entry.flags & FCVAR.PROTECTED) return [];
  return Object.entries(entry.spec.args ?? {}).flatMap(([name, type]) => {
    const members = membersFor(type, actor);
    const listed = members.slice(0, MAX_LISTED_MEMBERS).map(quote);
    const unlisted = members.length - listed.length;
    const note = unlisted ? ` and ${unlisted} more` : '';
    return listed.length ? [`${name}: ${listed.join(', ')}${note}`] : [];
  });
}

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
    const actor = actorOf(out);
    const description = catalog.describe(entry, actor);
    const members = memberLines(entry, actor);
    for (const text of [
      summaryOf(description),
      ...members,
      factsOf(description),
      description.locked,
    ]) {
      if (text) printLine(out, literalLine([{ text, style: {} }]));
    }
  };
}
export type Explain = ReturnType<typeof createExplainer>;
