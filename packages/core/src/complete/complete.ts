import type { Actor } from '../access/actor';
import { FCVAR } from '../access/flags';
import type { Catalog } from '../catalog/catalog';
import type { CvarEntry } from '../cvars/entry';
import { MAX_SUGGESTIONS } from '../limits';
import type { Entry, Names } from '../names/names';
import { quote } from '../syntax/quote';
import { dropSlash, readStatements, type Token } from '../syntax/reader';
import { dealWords } from '../values/arguments';
import type { Candidate, ValueType } from '../values/value-type';
import { completeCode } from './code';
import type { Completion } from './completion';
import { createNameMatcher, type Matches, matchValues, type ValueQuery } from './matches';

/** How an argument of a built-in's is completed from the console itself. */
export interface BuiltInArgument {
  /** Any name, a cvar's name, a value of the cvar named first, or statements. */
  refers?: 'name' | 'cvar' | 'value' | 'body';
  /** In place of `complete`, for values that not everyone may see. */
  completeFor?(actor: Actor): Iterable<Candidate>;
}

export type Argument = ValueType<unknown> & BuiltInArgument;

/** The statement under the caret. */
interface Spot {
  /** Its words up to the caret. The last one ends with `CARET`. */
  tokens: Token[];
  /** The last word, up to the caret. */
  typed: string;
  /** The whole of that word, unless the caret stands between two. */
  word: Token | undefined;
}

/** Marks the caret. If it ends up in no token, the caret is in a comment. */
const CARET = '\uffff';
const MAX_BODY_DEPTH = 8;
/** How many words back a value of several words is looked for. */
const MAX_PHRASE_WORDS = 12;

function valuesOf(cvar: CvarEntry, typed: string): Iterable<Candidate> {
  if (cvar.flags & FCVAR.PROTECTED) return [];
  const own = cvar.spec.type.complete?.(typed, []);
  if (own) return own;
  const known = [
    { label: cvar.format(cvar.read()), help: 'current' },
    { label: cvar.format(cvar.usersDefault), help: 'default' },
  ];
  return known.filter(({ label }) => label && !cvar.isSecret(label));
}

/** Which of a command's arguments the next word goes to, and how many words that one then has. */
function argumentAfter(entry: Entry | undefined, before: readonly string[]) {
  const types: Argument[] = entry?.kind === 'command' ? Object.values(entry.spec.args ?? {}) : [];
  // The word being typed is dealt as a number, so that it can continue a vector or a colour.
  const hands = dealWords(types, [...before, '0']);
  const index = hands.map((hand) => hand.length > 0).lastIndexOf(true);
  return { index, type: types[index], wordCount: hands[index]?.length ?? 0 };
}

/** Leaves text of several words bare, if they are read back as they are. */
const quoteWords = (text: string) =>
  text.split(' ').every((word) => quote(word) === word) ? text : quote(text);

function joined(first: Matches, second: Matches): Matches {
  if (!first.total) return second;
  const items = [...first.items, ...second.items].slice(0, MAX_SUGGESTIONS);
  return { items, total: first.total + second.total };
}

/** A caller's caret, kept within the text. By default it is at the end. */
export const caretIn = (text: string, caret: number | undefined) =>
  Math.max(0, Math.min(caret ?? Infinity, text.length));

/** Finds what the word under the caret is, and suggests for it. */
export function createCompleter(names: Names, catalog: Catalog) {
  const matchNames = createNameMatcher(names, catalog);

  function spotAt(text: string, caret: number): Spot | undefined {
    const tokens = readStatements(text.slice(0, caret) + CARET, names.isRawLine).at(-1)?.tokens;
    const last = tokens?.at(-1);
    if (!tokens || last?.to !== caret + 1) return undefined;
    const word = readStatements(text, names.isRawLine)
      .flatMap((statement) => statement.tokens)
      .find((token) => token.from === last.from);
    return { tokens, typed: last.text.slice(0, -1), word };
  }

  /** Completes inside the last `wordCount` words, which are statements of their own. */
  function completeBody(
    text: string,
    caret: number,
    { tokens, word }: Spot,
    wordCount: number,
    completeInner: (body: string, caret: number) => Completion,
  ) {
    const first = tokens.at(-wordCount)!;
    const inQuotes = wordCount === 1 && text[first.from] === '"';
    const start = inQuotes ? first.from + 1 : first.from;
    const body = text.slice(start, inQuotes ? start + (word ?? first).text.length : undefined);
    const { from, to, items, total, common, code } = completeInner(body, caret - start);
    const fitting = items.filter((item) => !inQuotes || !item.insert.includes('"'));
    return {
      from: from + start,
      to: to + start,
      items: fitting,
      total,
      common,
      ...(code && { code }),
    };
  }

  function matchArgument(
    entry: Entry | undefined,
    type: Argument | undefined,
    before: readonly string[],
    query: ValueQuery,
    actor: Actor,
  ): Matches {
    const { typed, lead, inQuotes } = query;
    const ownValues = () => type?.completeFor?.(actor) ?? type?.complete?.(typed, before);
    if (type?.refers === 'name' || type?.refers === 'cvar')
      return joined(matchValues(query, ownValues), matchNames(typed, actor, type.refers));
    if (entry && entry.flags & FCVAR.PROTECTED) return { items: [], total: 0 };
    const subject = type?.refers === 'value' ? catalog.seen(before[0]!, actor) : entry;
    const isCvarValue = subject?.kind === 'cvar' && (subject !== entry || !before.length);
    // Words that are joined again need no quotes. The user's own way of writing them is kept.
    const isBare = !inQuotes && (type?.name === 'rest' || !!lead);
    const values = isCvarValue ? () => valuesOf(subject, typed) : ownValues;
    return matchValues(query, values, isBare ? quoteWords : quote);
  }

  /** Of the last `wordCount` words, which make one value, completes the longest run that a suggestion goes on from. */
  function completeValue(
    text: string,
    { tokens, typed }: Spot,
    wordCount: number,
    match: (before: string[], query: ValueQuery) => Matches,
  ) {
    const words = tokens.slice(1, -1).map((token) => token.text);
    function matchLast(count: number) {
      const { from } = tokens.at(-count)!;
      const before = words.slice(0, words.length + 1 - count);
      const lead = words
        .slice(before.length)
        .map((word) => `${word} `)
        .join('');
      const inQuotes = text[from] === '"';
      return { from, ...match(before, { typed: lead + typed, lead, inQuotes }) };
    }
    for (let count = Math.min(wordCount, MAX_PHRASE_WORDS); count > 1; count--) {
      const found = matchLast(count);
      if (found.total) return found;
    }
    return matchLast(1);
  }

  function complete(text: string, caret: number, actor: Actor, depth: number): Completion {
    const spot = spotAt(text, caret);
    if (!spot) return { from: caret, to: caret, items: [], total: 0 };
    const { tokens, typed, word } = spot;
    const place = { from: tokens.at(-1)!.from, to: Math.max(caret, word?.to ?? 0) };
    if (tokens.length === 1)
      return { ...place, ...matchNames(typed, actor, 'name'), name: word?.text };

    const name = tokens[0]!.text;
    const entry = catalog.seen(name, actor);
    const completer = entry?.kind === 'command' && entry.spec.completeCode;
    if (completer) return { ...completeCode(completer, text, caret, place), name, argument: 0 };

    const before = tokens.slice(1, -1).map((token) => token.text);
    const { index, type, wordCount } = argumentAfter(entry, before);
    const restWords = type?.name === 'rest' ? wordCount : 1;
    // A cvar joins all its words.
    const valueWords = entry?.kind === 'cvar' ? before.length + 1 : restWords;
    const completeInner = (body: string, at: number) => complete(body, at, actor, depth + 1);
    const found =
      type?.refers === 'body' && depth < MAX_BODY_DEPTH
        ? completeBody(text, caret, spot, wordCount, completeInner)
        : completeValue(text, spot, valueWords, (earlier, query) =>
            matchArgument(entry, type, earlier, query, actor),
          );
    return { ...place, ...found, name, argument: index };
  }

  return function completeLine(text: string, caret: number | undefined, actor: Actor): Completion {
    // The prompt drops one leading slash. A space in its place keeps the positions.
    return complete(dropSlash(text, ' '), caretIn(text, caret), actor, 0);
  };
}
