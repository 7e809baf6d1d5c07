import type { CodeCompleter } from '../commands/code-completion';
import { MAX_SUGGESTIONS } from '../limits';
import { type Candidate, labelOf } from '../values/value-type';
import type { Completion } from './completion';
import { suggestValue } from './matches';
import { matchRanges, Ranker, sharedStartLength } from './rank';

/** Code minds case, so what starts exactly as typed comes first, in the VM's order. The rest is ranked as names are. */
function matchCode(typed: string, candidates: Iterable<Candidate>) {
  const byLabel = new Map([...candidates].map((candidate) => [labelOf(candidate), candidate]));
  const labels = [...byLabel.keys()];
  const longer = labels.filter((label) => label !== typed && label.startsWith(typed));
  const starting = byLabel.has(typed) ? [typed, ...longer] : longer;

  const query = typed.toLowerCase();
  const others = labels.filter((label) => !label.startsWith(typed));
  const ranked = new Ranker(others.map((label) => label.toLowerCase())).rank(
    query,
    MAX_SUGGESTIONS,
  );
  const items = [...starting, ...ranked.best.map((index) => others[index]!)]
    .slice(0, MAX_SUGGESTIONS)
    .map((label) => ({
      ...suggestValue(byLabel.get(label)!, String),
      ranges: matchRanges(label, query),
    }));
  const common = starting.reduce(
    (shared, label) => shared.slice(0, sharedStartLength(shared, label)),
    starting[0] ?? '',
  );
  return { items, total: starting.length + ranked.total, common: common || undefined };
}

/** Asks a VM about the code that fills `text` from `start` to `end`. */
export function completeCode(
  completer: CodeCompleter,
  text: string,
  caret: number,
  { from: start, to: end } = { from: 0, to: text.length },
): Completion {
  const nothing = { from: caret, to: caret, items: [], total: 0 };
  try {
    const found = completer(text.slice(start, end), caret - start);
    if (!found) return nothing;
    const from = start + found.from;
    const to = found.to === undefined ? caret : start + found.to;
    const holdsCaret = start <= from && from <= caret && caret <= to && to <= end;
    if (!holdsCaret || !Number.isInteger(from) || !Number.isInteger(to)) return nothing;
    return { from, to, ...matchCode(text.slice(from, caret), found.candidates), code: true };
  } catch {
    // Half-typed code is expected to trip a VM, and a report at every key press would bury the log.
    return nothing;
  }
}
