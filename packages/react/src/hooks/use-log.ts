import { type Log, realTime } from '@tilde-console/core';
import { useEffect, useState } from 'react';
import { flushSync } from 'react-dom';
import { useUi } from '../state/provider';

/** The log as `useLog` gives it. The entries stay in the log: they are never copied into state. */
export type LogSnapshot = Pick<Log, 'size' | 'at'>;

const EMPTY: LogSnapshot = { size: 0, at: () => undefined };

/** Changes that follow one another more closely than this may be a render that logs. */
const BUSY_MS = 250;

/** The log's size and entries, fresh at most once a frame. Empty on a server. */
export function useLog(): LogSnapshot {
  const { log } = useUi().view;
  const [snapshot, setSnapshot] = useState(EMPTY);
  useEffect(() => {
    const read = () => setSnapshot({ size: log.size, at: log.at });
    let lastChangeAt = -Infinity;
    read();
    return log.subscribe(() => {
      const isBusy = realTime.now() - lastChangeAt < BUSY_MS;
      // What a render and its effects log inside this call is known to be this subscriber's own, and
      // does not wake it again. A lone change needs no such haste, and may come from inside an effect.
      if (isBusy) flushSync(read);
      else read();
      lastChangeAt = realTime.now();
    });
  }, [log]);
  return snapshot;
}
