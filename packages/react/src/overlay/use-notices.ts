import type { LogEntry } from '@tilde-console/core';
import { useEffect, useState } from 'react';
import type { LogModel } from '../log-pane/log-model';

const MAX_NOTICES = 6;
/** A flood of warnings must not cost a render each frame. */
const INTERVAL_MS = 100;

interface Notice extends LogEntry {
  until: number;
}

/** The recent entries for the screen, and how many errors came since the window was last open. */
export function useNotices(model: LogModel, seconds: number) {
  const [state, setState] = useState({ notices: [] as Notice[], errors: 0 });
  useEffect(() => {
    const { log } = model;
    let notices: Notice[] = [];
    let [errors, next, lastRun] = [0, model.seenUpTo, 0];
    let lastCount: number | undefined;
    let timer: ReturnType<typeof setTimeout> | undefined;
    let shown = '0';

    function update() {
      const now = (lastRun = performance.now());
      const ids: number[] = [];
      // From the last entry that was seen, since a repeat changes that one.
      log.scan(next - 1, Infinity, (_, { level, screen, count }, id) => {
        const fresh = id < next ? count - (lastCount ?? count) : count;
        if (level === 'error') errors += fresh;
        if (fresh && (screen || level === 'error' || level === 'warn')) ids.push(id);
      });
      [next, lastCount] = [log.firstId + log.size, log.at(-1)?.count];
      const added = ids
        .slice(-MAX_NOTICES)
        .map((id) => ({ ...log.at(id - log.firstId)!, until: now + seconds * 1000 }));
      notices = [...notices.filter(({ id }) => id !== ids[0]), ...added]
        .filter(({ until }) => until > now)
        .slice(-MAX_NOTICES);

      clearTimeout(timer);
      timer = notices[0] && setTimeout(update, notices[0].until - now + 1);
      const signature = errors + notices.map(({ id, count }) => ` ${id}×${count}`).join();
      if (signature !== shown) setState({ notices, errors });
      shown = signature;
    }
    function onLog() {
      const wait = lastRun + INTERVAL_MS - performance.now();
      if (wait <= 0) return update();
      clearTimeout(timer);
      timer = setTimeout(update, wait);
    }

    update();
    const stop = log.subscribe(onLog);
    return () => {
      stop();
      clearTimeout(timer);
      setState({ notices: [], errors: 0 });
    };
  }, [model, seconds]);
  return state;
}
