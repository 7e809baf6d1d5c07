import type { TextRange } from '../log/filter';

const NO_MATCH = -1;
/** What a fuzzy match pays for a gap. Those that matter do not end at the start of a word. */
const GAP_COST = { perCharacter: 4, toWordStart: 40, intoWord: 200 };

/** Lower is better. If `ranges` is given, the matched stretches are added to it. */
function fuzzyCost(key: string, query: string, ranges?: TextRange[]): number {
  let cost = key.length;
  let at = 0;
  for (let index = 0; index < query.length; index++, at++) {
    const code = query.charCodeAt(index);
    const from = at;
    while (at < key.length && key.charCodeAt(at) !== code) at++;
    if (at === key.length) return NO_MATCH;
    if (at > from) {
      const startsWord = key[at - 1] === '_' || key[at - 1] === '.';
      cost += (at - from) * GAP_COST.perCharacter;
      cost += startsWord ? GAP_COST.toWordStart : GAP_COST.intoWord;
    }
    const continuesRange = index > 0 && at === from;
    if (ranges && continuesRange) ranges.at(-1)!.to++;
    else ranges?.push({ from: at, to: at + 1 });
  }
  return cost;
}

/** Which parts of a label to mark for a query in lower case. */
export function matchRanges(label: string, query: string): TextRange[] {
  const key = label.toLowerCase();
  const from = key.indexOf(query);
  if (from >= 0) return query ? [{ from, to: from + query.length }] : [];
  const ranges: TextRange[] = [];
  fuzzyCost(key, query, ranges);
  return ranges;
}

/** Keeps in `tier` the indexes of the first `limit` keys by the alphabet. Most keys cost one comparison. */
function offer(tier: number[], index: number, keys: readonly string[], limit: number) {
  let at = tier.length;
  while (at && keys[tier[at - 1]!]! > keys[index]!) at--;
  if (at === limit) return;
  tier.splice(at, 0, index);
  if (tier.length > limit) tier.pop();
}

/** A cost and a key's index in one number, so that thousands of matches sort as a typed array. */
const toScore = (cost: number, index: number, keyCount: number) => cost * keyCount + index;

/** The indexes of the `limit` cheapest fuzzy matches. Equal costs go by the alphabet. */
function cheapest(scores: number[], keys: readonly string[], limit: number): number[] {
  const lowest = new Float64Array(scores).sort().subarray(0, limit);
  return [...lowest]
    .map((score) => ({ cost: Math.floor(score / keys.length), index: score % keys.length }))
    .sort((a, b) => a.cost - b.cost || (keys[a.index]! < keys[b.index]! ? -1 : 1))
    .map(({ index }) => index);
}

/** How many characters two texts start with alike. */
export function sharedStartLength(a: string, b: string): number {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return length;
}

/** Ranks keys, which are in lower case: exact, prefix, substring, then fuzzy. */
export class Ranker {
  /** The keys that the last query matched. A longer query need look at no others. */
  readonly #matched: Int32Array;
  #lastQuery: string | undefined;
  #total = 0;
  readonly #keys: readonly string[];

  constructor(keys: readonly string[]) {
    this.#keys = keys;
    this.#matched = new Int32Array(keys.length);
  }

  /** The indexes of the best `limit` keys, how many match, and how long a start the prefix matches share. */
  rank(query: string, limit: number): { best: number[]; total: number; shared: number } {
    const keys = this.#keys;
    const matched = this.#matched;
    const narrows = this.#lastQuery !== undefined && query.startsWith(this.#lastQuery);
    const count = narrows ? this.#total : keys.length;
    // An exact match is the first of the prefix matches, by the alphabet.
    const prefixes: number[] = [];
    const substrings: number[] = [];
    const fuzzy: number[] = [];
    let total = 0;
    let lastPrefixed = '';
    for (let at = 0; at < count; at++) {
      const index = narrows ? matched[at]! : at;
      const key = keys[index]!;
      const found = key.indexOf(query);
      if (found === 0) {
        offer(prefixes, index, keys, limit);
        if (key > lastPrefixed) lastPrefixed = key;
      } else if (found > 0) {
        if (prefixes.length < limit) offer(substrings, index, keys, limit);
      } else {
        const cost = fuzzyCost(key, query);
        if (cost === NO_MATCH) continue;
        fuzzy.push(toScore(cost, index, keys.length));
      }
      matched[total++] = index;
    }
    this.#lastQuery = query;
    this.#total = total;

    const best = [...prefixes, ...substrings].slice(0, limit);
    if (best.length < limit) best.push(...cheapest(fuzzy, keys, limit - best.length));
    // What the first and the last by the alphabet share, all between them share too.
    const shared = lastPrefixed ? sharedStartLength(lastPrefixed, keys[best[0]!]!) : 0;
    return { best, total, shared };
  }
}
