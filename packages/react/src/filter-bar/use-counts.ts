import { useState } from 'react';
import { useBeforePaint } from '../hooks/use-latest';
import type { LogModel } from '../log-pane/log-model';

/** No one reads a number that changes faster, and each change is a React render and a layout. */
const INTERVAL_MS = 250;

const read = ({ log, lines }: LogModel) => ({
  ...log.counts,
  size: log.size,
  channels: log.channels.size,
  matches: lines.matches,
});

/** The log's counts: at once after a quiet spell or a new query, and a few times a second in a flood. */
export function useCounts(model: LogModel) {
  const [counts, setCounts] = useState(() => read(model));
  useBeforePaint(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    let stale = false;
    /** The query whose full count was last shown. */
    let counted = model.lines;
    function show() {
      clearTimeout(timer);
      setCounts(read(model));
      stale = false;
      counted = model.lines;
      timer = setTimeout(() => (stale ? show() : (timer = undefined)), INTERVAL_MS);
    }
    const stop = model.subscribe(() =>
      model.isFiltering() || (timer && counted === model.lines) ? (stale = true) : show(),
    );
    setCounts(read(model));
    return () => {
      stop();
      clearTimeout(timer);
    };
  }, [model]);
  return counts;
}
