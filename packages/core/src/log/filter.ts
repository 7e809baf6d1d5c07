/** A stretch of text, from `from` up to but not `to`. */
export interface TextRange {
  from: number;
  to: number;
}

/** A test of lines against the terms that a user typed. */
export interface Filter {
  /** Whether a line passes. Give `channel` apart to spare joining it to each line. */
  matches(line: string, channel?: string): boolean;
  /** What to highlight in a line, in order and without overlaps. Nothing, if it does not pass. */
  ranges(line: string): TextRange[];
}

/** A regular expression has a size limit, and no one means a filter this long. */
const MAX_FILTER_LENGTH = 10_000;
const MAX_REMEMBERED_CHANNELS = 1000;

/** What a channel's name alone says about its lines. */
type Verdict = 'excluded' | 'included' | 'undecided';

const escape = (term: string) => term.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
const anyOf = (terms: string[]) =>
  terms.length ? new RegExp(terms.map(escape).join('|'), 'i') : undefined;

/**
 * Reads comma-separated terms, any of which may match, ignoring letter case. A `-term` excludes,
 * and wins wherever it stands.
 */
export function createFilter(text: string): Filter {
  const terms = text
    .slice(0, MAX_FILTER_LENGTH)
    .split(',')
    .map((term) => term.trim());
  const wanted = terms.filter((term) => term && !term.startsWith('-'));
  const unwanted = terms.filter((term) => term.startsWith('-')).map((term) => term.slice(1).trim());
  const include = anyOf(wanted);
  const exclude = anyOf(unwanted.filter(Boolean));
  // A term such as `physics: asleep` reaches from the channel's name into the text.
  const spansPrefix = text.includes(':');
  const finders = wanted.map((term) => new RegExp(escape(term), 'gi'));
  const verdicts = new Map<string, Verdict>();

  function judge(channel: string): Verdict {
    if (exclude?.test(channel)) return 'excluded';
    return !include || include.test(channel) ? 'included' : 'undecided';
  }

  function matches(line: string, channel = ''): boolean {
    if (spansPrefix && channel) return matches(`${channel}: ${line}`);
    let verdict = verdicts.get(channel);
    if (verdict === undefined) {
      verdict = judge(channel);
      if (verdicts.size < MAX_REMEMBERED_CHANNELS) verdicts.set(channel, verdict);
    }
    if (verdict === 'excluded') return false;
    return (verdict === 'included' || include!.test(line)) && !exclude?.test(line);
  }

  function ranges(line: string): TextRange[] {
    if (!matches(line)) return [];
    const found = finders
      .flatMap((finder) => [...line.matchAll(finder)])
      .sort((a, b) => a.index - b.index);
    const merged: TextRange[] = [];
    for (const match of found) {
      const from = match.index;
      const to = from + match[0].length;
      const last = merged.at(-1);
      if (last && from <= last.to) last.to = Math.max(last.to, to);
      else merged.push({ from, to });
    }
    return merged;
  }
  return { matches, ranges };
}
