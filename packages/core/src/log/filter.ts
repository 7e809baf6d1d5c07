/** A stretch of text, from `from` up to but not `to`. */
export interface TextRange {
  from: number;
  to: number;
}

export interface Filter {
  /** Whether a line passes. Give `channel` apart to spare joining it to each line. */
  matches(line: string, channel?: string): boolean;
  /** What to highlight in a line, in order and without overlaps. Nothing, if it does not pass. */
  ranges(line: string): TextRange[];
}

const escape = (term: string) => term.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
const anyOf = (terms: string[]) =>
  terms.length ? new RegExp(terms.map(escape).join('|'), 'i') : undefined;

/**
 * Reads comma-separated terms, any of which may match, ignoring letter case. A `-term` excludes,
 * and wins wherever it stands.
 */
export function createFilter(text: string): Filter {
  // A regular expression has a size limit, and no one means a term this long.
  const terms = text
    .slice(0, 10_000)
    .split(',')
    .map((term) => term.trim());
  const wanted = terms.filter((term) => term && term[0] !== '-');
  const include = anyOf(wanted);
  const exclude = anyOf(
    terms.map((term) => (term[0] === '-' ? term.slice(1).trim() : '')).filter(Boolean),
  );
  const spansPrefix = text.includes(':');
  const finders = wanted.map((term) => new RegExp(escape(term), 'gi'));
  const verdicts = new Map<string, number>();

  /** -1 if the channel's name excludes its lines, 1 if it includes them, else 0. */
  function judge(channel: string): number {
    let verdict = verdicts.get(channel);
    if (verdict === undefined) {
      verdict = exclude?.test(channel) ? -1 : Number(!include || include.test(channel));
      if (verdicts.size < 1000) verdicts.set(channel, verdict);
    }
    return verdict;
  }

  function matches(line: string, channel = ''): boolean {
    if (spansPrefix && channel) return matches(`${channel}: ${line}`);
    const verdict = judge(channel);
    return (verdict > 0 || (verdict === 0 && include!.test(line))) && !exclude?.test(line);
  }

  function ranges(line: string): TextRange[] {
    if (!matches(line)) return [];
    const found = finders
      .flatMap((finder) => [...line.matchAll(finder)])
      .sort((a, b) => a.index - b.index);
    const merged: TextRange[] = [];
    for (const { index, 0: match } of found) {
      const last = merged.at(-1);
      if (last && index <= last.to) last.to = Math.max(last.to, index + match.length);
      else merged.push({ from: index, to: index + match.length });
    }
    return merged;
  }
  return { matches, ranges };
}
