import { useState } from 'react';
import { useBeforePaint } from '../hooks/use-latest';
import type { LogModel } from '../state/log-model';

/** No one reads a number that changes faster, and each change is a React render and a layout. */
const INTERVAL_MS = 250;

const countsOf = ({ log, lines }: LogModel) => ({
  ...log.counts,
  size: log.size,
  channels: log.channels.size,
  matches: lines.matches,
});

/** How many lines there are of each level, in all, and that match the filter. */
export type Counts = ReturnType<typeof countsOf>;

/** The log's counts: at once after a quiet spell or a new query, and a few times a second in a flood. */
export function useCounts(model: LogModel) {
  const [counts, setCounts] = useState(() => countsOf(model));
  useBeforePaint(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    let stale = false;
    /** The query whose full count was last shown. */
    let counted = model.lines;
    function show() {
      clearTimeout(timer);
      setCounts(countsOf(model));
      stale = false;
      counted = model.lines;
      timer = setTimeout(endInterval, INTERVAL_MS);
    }

    function endInterval() {
      timer = undefined;
      if (stale) show();
    }

    const stop = model.subscribe(() => {
      const shownRecently = timer !== undefined && counted === model.lines;
      if (model.isFiltering() || shownRecently) stale = true;
      else show();
    });
    setCounts(countsOf(model));
    return () => {
      stop();
      clearTimeout(timer);
    };
  }, [model]);
  return counts;
}
