import type { Actor } from '../access/actor';
import { FCVAR } from '../access/flags';
import { whyUnseen } from '../access/gate';
import { MAX_SUGGESTIONS } from '../limits';
import { type Catalog, usageOf } from '../registry/describe';
import type { CvarEntry, Entry } from '../registry/entries';
import type { Names } from '../registry/names';
import { quote } from '../syntax/quote';
import { dropSlash, readStatements } from '../syntax/reader';
import { dealWords } from '../values/arguments';
import { type Candidate, labelOf, type ValueType } from '../values/value-type';
import type { Completion, Suggestion } from './completion';
import { matchRanges, Ranker } from './rank';

/** An argument of a built-in's that is completed from the console itself. */
export interface Refers {
  /** Any name, a cvar's name, a value of the cvar named first, or statements. */
  refers?: 'name' | 'cvar' | 'value' | 'body';
}

type Found = Pick<Completion, 'items' | 'total' | 'common'>;

/** Marks the caret. If it ends up in no token, the caret is in a comment. */
const CARET = '\uffff';
const MAX_BODY_DEPTH = 8;

export function createCompleter(names: Names, catalog: Catalog) {
  const { isRawLine } = names;
  const indexes = new WeakMap<readonly Entry[], Record<string, [readonly Entry[], Ranker]>>();

  function findNames(typed: string, actor: Actor, kind: 'name' | 'cvar'): Found {
    const listed = names.visible(actor);
    if (!indexes.has(listed)) indexes.set(listed, {});
    const index = () => {
      const entries = kind === 'cvar' ? listed.filter((entry) => entry.kind === kind) : listed;
      return [entries, new Ranker(entries.map((entry) => entry.key))] as [readonly Entry[], Ranker];
    };
    const [entries, ranker] = (indexes.get(listed)![kind] ??= index());
    const query = typed.toLowerCase();
    const { best, total, shared } = ranker.rank(query, MAX_SUGGESTIONS);
    const items = best.map((at): Suggestion => {
      const entry = entries[at]!;
      const { name, kind, flags } = entry;
      const value = entry.kind === 'cvar' ? entry.show() : undefined;
      const [help, usage, ranges] = [
        catalog.helpOf(entry),
        usageOf(entry),
        matchRanges(name, query),
      ];
      return { label: name, insert: name, kind, flags, value, help, usage, ranges };
    });
    return { items, total, common: items[0]?.label.slice(0, shared) };
  }

  function findValues(typed: string, list: () => Iterable<Candidate> | undefined): Found {
    const byKey = new Map<string, Candidate>();
    try {
      for (const candidate of list() ?? []) {
        const key = labelOf(candidate).toLowerCase();
        if (!byKey.has(key)) byKey.set(key, candidate);
      }
    } catch {
      // A live list that throws is reported when the command runs, not at every key press.
    }
    const keys = [...byKey.keys()];
    const query = typed.toLowerCase();
    const { best, total, shared } = new Ranker(keys).rank(query, MAX_SUGGESTIONS);
    const items = best.map((at): Suggestion => {
      const candidate = byKey.get(keys[at]!)!;
      const label = labelOf(candidate);
      const help = (typeof candidate === 'object' && candidate.help) || '';
      return {
        label,
        insert: quote(label),
        kind: 'value',
        flags: 0,
        help,
        usage: '',
        ranges: matchRanges(label, query),
      };
    });
    return { items, total, common: items[0]?.label.slice(0, shared) };
  }

  function valuesOf(cvar: CvarEntry, typed: string): Iterable<Candidate> {
    if (cvar.flags & FCVAR.PROTECTED) return [];
    const known = [
      { label: cvar.show(), help: 'current' },
      { label: cvar.showDefault(), help: 'default' },
    ];
    return cvar.spec.type.complete?.(typed, []) ?? known.filter(({ label }) => label);
  }

  function complete(text: string, caret: number, actor: Actor, depth = 0): Completion {
    const nothing = { from: caret, to: caret, items: [], total: 0 };
    const tokens = readStatements(text.slice(0, caret) + CARET, isRawLine).at(-1)?.tokens;
    const token = tokens?.at(-1);
    if (!tokens || token?.to !== caret + 1) return nothing;

    const typed = token.text.slice(0, -1);
    const whole = readStatements(text, isRawLine).flatMap((statement) => statement.tokens);
    const atCaret = whole.find((other) => other.from === token.from);
    const place = { from: token.from, to: Math.max(caret, atCaret?.to ?? 0) };
    if (tokens.length === 1)
      return { ...place, ...findNames(typed, actor, 'name'), name: atCaret?.text };

    const seen = (name: string) => {
      const entry = names.find(name, actor);
      return entry && !whyUnseen(entry, actor) ? entry : undefined;
    };
    const name = tokens[0].text;
    const entry = seen(name);
    const before = tokens.slice(1, -1).map((word) => word.text);
    const types: (ValueType<unknown> & Refers)[] =
      entry?.kind === 'command' ? Object.values(entry.spec.args ?? {}) : [];
    // The word being typed is dealt as a number, so that it can continue a vector or a colour.
    const hands = dealWords(types, [...before, '0']);
    const argument = hands.map((hand) => hand.length > 0).lastIndexOf(true);
    const type = types[argument];
    const result = { ...nothing, ...place, name, argument };

    if (type?.refers === 'body' && depth < MAX_BODY_DEPTH) {
      const first = tokens.at(-hands[argument]!.length)!;
      const inQuotes = first === token && text[first.from] === '"';
      const start = first.from + Number(inQuotes);
      const body = text.slice(start, inQuotes ? start + (atCaret ?? token).text.length : undefined);
      const inner = complete(body, caret - start, actor, depth + 1);
      const items = inner.items.filter((item) => !inQuotes || !item.insert.includes('"'));
      return {
        ...result,
        from: inner.from + start,
        to: inner.to + start,
        items,
        total: inner.total,
        common: inner.common,
      };
    }
    if (type?.refers === 'name' || type?.refers === 'cvar') {
      const [own, found] = [
        findValues(typed, () => type.complete?.(typed, before)),
        findNames(typed, actor, type.refers),
      ];
      if (!own.total) return { ...result, ...found };
      return {
        ...result,
        items: [...own.items, ...found.items].slice(0, MAX_SUGGESTIONS),
        total: own.total + found.total,
      };
    }
    const cvar = type?.refers === 'value' ? seen(before[0]!) : before.length ? undefined : entry;
    if (entry && entry.flags & FCVAR.PROTECTED) return result;
    const list = () =>
      cvar?.kind === 'cvar' ? valuesOf(cvar, typed) : type?.complete?.(typed, before);
    return { ...result, ...findValues(typed, list) };
  }

  return (text: string, caret: number | undefined, actor: Actor): Completion => {
    caret = Math.max(0, Math.min(caret ?? Infinity, text.length));
    // The prompt drops one leading slash. A space in its place keeps the positions.
    return complete(dropSlash(text, ' '), caret, actor);
  };
}
