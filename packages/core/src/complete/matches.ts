import type { Actor } from '../access/actor';
import { type Catalog, usageOf } from '../catalog/catalog';
import { MAX_SUGGESTIONS } from '../limits';
import type { Entry, Names } from '../names/names';
import { quote } from '../syntax/quote';
import { type Candidate, labelOf } from '../values/value-type';
import type { Completion, Suggestion } from './completion';
import { matchRanges, Ranker } from './rank';

/** The suggestions for one word, wherever it stands. */
export type Matches = Pick<Completion, 'items' | 'total' | 'common'>;

/** What has been typed of a value. */
export interface ValueQuery {
  typed: string;
  /** The finished words that `typed` starts with, each with its space. A match must have them whole. */
  lead: string;
  inQuotes: boolean;
}

function rank(
  ranker: Ranker,
  typed: string,
  suggest: (index: number) => Omit<Suggestion, 'ranges'>,
) {
  const query = typed.toLowerCase();
  const { best, total, shared } = ranker.rank(query, MAX_SUGGESTIONS);
  const items = best
    .map(suggest)
    .map((item) => ({ ...item, ranges: matchRanges(item.label, query) }));
  return { items, total, common: items[0]?.label.slice(0, shared) } satisfies Matches;
}

/** A candidate's row. `write` gives the text that it inserts. */
export function suggestValue(
  candidate: Candidate,
  write: (label: string) => string,
): Omit<Suggestion, 'ranges'> {
  const label = labelOf(candidate);
  const help = (typeof candidate === 'object' && candidate.help) || '';
  return { label, insert: write(label), kind: 'value', flags: 0, help, usage: '' };
}

/** The values that match, of those that `list` gives. */
export function matchValues(
  { typed, lead }: ValueQuery,
  list: () => Iterable<Candidate> | undefined,
  write = quote,
): Matches {
  const wholeWords = ` ${lead.toLowerCase()}`;
  const byKey = new Map<string, Candidate>();
  try {
    for (const candidate of list() ?? []) {
      const key = labelOf(candidate).toLowerCase();
      if (!byKey.has(key) && ` ${key}`.includes(wholeWords)) byKey.set(key, candidate);
    }
  } catch {
    // A live list that throws is reported when the command runs, not at every key press.
  }
  const candidates = [...byKey.values()];
  return rank(new Ranker([...byKey.keys()]), typed, (index) =>
    suggestValue(candidates[index]!, write),
  );
}

interface NameIndex {
  entries: readonly Entry[];
  ranker: Ranker;
}

/** Matches the names that an actor may see, through an index that lasts until one comes or goes. */
export function createNameMatcher(names: Names, catalog: Catalog) {
  const indexes = {
    name: new WeakMap<readonly Entry[], NameIndex>(),
    cvar: new WeakMap<readonly Entry[], NameIndex>(),
  };

  function indexOf(visible: readonly Entry[], kind: 'name' | 'cvar'): NameIndex {
    const known = indexes[kind].get(visible);
    if (known) return known;
    const entries = kind === 'cvar' ? visible.filter((entry) => entry.kind === kind) : visible;
    const index = { entries, ranker: new Ranker(entries.map((entry) => entry.key)) };
    indexes[kind].set(visible, index);
    return index;
  }

  return function matchNames(typed: string, actor: Actor, kind: 'name' | 'cvar'): Matches {
    const { entries, ranker } = indexOf(names.visible(actor), kind);
    return rank(ranker, typed, (index) => {
      const entry = entries[index]!;
      return {
        label: entry.name,
        insert: entry.name,
        kind: entry.kind,
        flags: entry.flags,
        value: entry.kind === 'cvar' ? entry.showLive() : undefined,
        help: catalog.helpOf(entry),
        usage: usageOf(entry),
      };
    });
  };
}
