import type { Log } from '@tilde-console/core';
import { useEffect, useState } from 'react';
import { useUi } from '../state/provider';

/** The log as `useLog` gives it. The entries stay in the log: they are never copied into state. */
export type LogSnapshot = Pick<Log, 'size' | 'at'>;

const EMPTY: LogSnapshot = { size: 0, at: () => undefined };

/** The log's size and entries, fresh at most once a frame. Empty on a server. */
export function useLog(): LogSnapshot {
  const { log } = useUi().view;
  const [snapshot, setSnapshot] = useState(EMPTY);
  useEffect(() => {
    const read = () => setSnapshot({ size: log.size, at: log.at });
    read();
    return log.subscribe(read);
  }, [log]);
  return snapshot;
}
