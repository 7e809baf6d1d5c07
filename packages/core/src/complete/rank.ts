import type { TextRange } from '../log/filter';

/** Lower is better: the gaps that matter are those that do not end at the start of a word. */
function fuzzyCost(key: string, query: string, ranges?: TextRange[]): number {
  let cost = key.length;
  let at = 0;
  for (let index = 0; index < query.length; index++, at++) {
    const code = query.charCodeAt(index);
    const from = at;
    while (at < key.length && key.charCodeAt(at) !== code) at++;
    if (at === key.length) return -1;
    if (at > from)
      cost += (at - from) * 4 + (key[at - 1] === '_' || key[at - 1] === '.' ? 40 : 200);
    if (ranges && index && at === from) ranges.at(-1)!.to++;
    else ranges?.push({ from: at, to: at + 1 });
  }
  return cost;
}

/** Which parts of a label to mark for a query in lower case. */
export function matchRanges(label: string, query: string): TextRange[] {
  const key = label.toLowerCase();
  const from = key.indexOf(query);
  const ranges = from >= 0 && query ? [{ from, to: from + query.length }] : [];
  if (from < 0) fuzzyCost(key, query, ranges);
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
    const [keys, matched] = [this.#keys, this.#matched];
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
      if (found >= 0) {
        if (!found || prefixes.length < limit)
          offer(found ? substrings : prefixes, index, keys, limit);
        if (!found && key > lastPrefixed) lastPrefixed = key;
      } else {
        const cost = fuzzyCost(key, query);
        if (cost < 0) continue;
        fuzzy.push(cost * keys.length + index);
      }
      matched[total++] = index;
    }
    this.#lastQuery = query;
    this.#total = total;

    const best = [...prefixes, ...substrings].slice(0, limit);
    if (best.length < limit) {
      const ranked = new Float64Array(fuzzy).sort().subarray(0, limit - best.length);
      const found = [...ranked].map(
        (score) => [Math.floor(score / keys.length), score % keys.length] as const,
      );
      found.sort(([cost, a], [other, b]) => cost - other || (keys[a]! < keys[b]! ? -1 : 1));
      for (const [, index] of found) best.push(index);
    }
    let shared = 0;
    while (shared < lastPrefixed.length && lastPrefixed[shared] === keys[best[0]!]![shared])
      shared++;
    return { best, total, shared };
  }
}
