import { type LogEntry, type LogLevel, prefixText, type Traits } from './entry';
import { createFilter, type Filter } from './filter';
import { IdList } from './id-list';
import type { Log } from './log';
import { Sieve } from './sieve';

/** Which lines of a log to show. */
export interface LogQuery {
  /** Terms as `createFilter` reads them. */
  filter?: string;
  /** Leaves out the lines that the filter rejects. Otherwise they are shown, and are not matches. */
  hide?: boolean;
  mutedLevels?: readonly LogLevel[];
  mutedChannels?: readonly string[];
  /** Whether to leave out the lines of the group whose heading is entry `id`. By default none is folded. */
  isFolded?(id: number, startsFolded: boolean): boolean;
}

/** A place in a log. `offset` counts from the start of the entry's text, so it is negative in the prefix. */
export interface LogPosition {
  id: number;
  offset: number;
}

/** The lines of a log that a query shows: what a pane needs, without the drawing. */
export interface LogView {
  /** Absent if the query has no filter. */
  readonly filter: Filter | undefined;
  /** How many lines are shown. */
  readonly size: number;
  /** How many of them pass the filter. */
  readonly matches: number;
  /** Whether `size`, `at` and `indexOf` cover the whole log yet. */
  readonly ready: boolean;
  /** Catches up with the log, in steps, until `shouldPause` says to. Returns whether it has. */
  update(shouldPause?: () => boolean): boolean;
  /** A shown line, counted from the oldest. */
  at(index: number): LogEntry | undefined;
  /** The index of the first shown line whose id is not below `id`. */
  indexOf(id: number): number;
  /** The id of the match after or before `id`, going round at the ends. */
  nextMatch(id: number, step: 1 | -1): number | undefined;
  /** The shown text between two places, in either order. `spell` gives a line's prefix and text. */
  textBetween(
    a: LogPosition,
    b: LogPosition,
    spell?: (entry: LogEntry) => [string, string],
  ): string;
}

/** Few enough that a step over the longest entries is still short. */
const STEP = 64;

/** A view for one query. Call `update` before reading it, and after the log has changed. */
export function createLogView(log: Log, query: LogQuery = {}): LogView {
  const { mutedLevels = [], mutedChannels = [], isFolded } = query;
  const filter = query.filter?.trim() ? createFilter(query.filter) : undefined;
  const hide = Boolean(filter && query.hide);
  const mutes = mutedLevels.length + mutedChannels.length > 0;
  const isMuted = ({ level, channel }: Traits) =>
    mutedLevels.includes(level) || mutedChannels.includes(channel);
  const rules = { filter, hide, isMuted: mutes ? isMuted : undefined, isFolded };
  const mayFold = () => isFolded && (log.lastGroupId ?? -1) >= log.firstId;
  /** It has no list of the shown lines while those are all of them. */
  let sieve = new Sieve(log, rules, hide || mutes || mayFold() ? new IdList() : undefined);
  /** The id of the first line that has not been looked at. */
  let scanned = 0;

  const end = () => log.firstId + log.size;
  const size = () => (sieve.shown ?? log).size;
  const at = (index: number) =>
    index >= 0 && index < size()
      ? log.at(sieve.shown ? sieve.shown.at(index) - log.firstId : index)
      : undefined;
  const indexOf = (id: number) =>
    sieve.shown?.indexOf(id) ?? Math.max(0, Math.min(id - log.firstId, log.size));

  function update(shouldPause?: () => boolean) {
    if (!sieve.shown && mayFold()) {
      sieve = new Sieve(log, rules, new IdList());
      scanned = 0;
    }
    sieve.dropEvicted();
    scanned = filter || sieve.shown ? Math.max(scanned, log.firstId) : end();
    while (scanned < end() && !shouldPause?.()) {
      log.scan(scanned, scanned + STEP, sieve.take);
      scanned = Math.min(scanned + STEP, end());
    }
    return scanned === end();
  }

  return {
    filter,
    get size() {
      return size();
    },
    get matches() {
      return filter ? sieve.matches.size : size();
    },
    get ready() {
      return !sieve.shown || scanned === end();
    },
    update,
    at,
    indexOf,
    nextMatch(id, step) {
      const { matches } = sieve;
      const index = step > 0 ? matches.indexOf(id + 1) : matches.indexOf(id) - 1;
      return matches.size ? matches.at((index + matches.size) % matches.size) : undefined;
    },
    textBetween(a, b, spell = (entry) => [prefixText(entry), entry.text]) {
      update();
      const isBackward = a.id === b.id ? a.offset > b.offset : a.id > b.id;
      const from = isBackward ? b : a;
      const to = isBackward ? a : b;
      const lines: string[] = [];
      for (let index = indexOf(from.id); index < size(); index++) {
        const entry = at(index);
        if (!entry || entry.id > to.id) break;
        const [prefix, text] = spell(entry);
        const edge = ({ id, offset }: LogPosition) =>
          id === entry.id ? Math.max(0, prefix.length + offset) : undefined;
        lines.push((prefix + text).slice(edge(from), edge(to)));
      }
      return lines.join('\n');
    },
  };
}
