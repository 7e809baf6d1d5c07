import type { LogEntry } from '@tilde-console/core';
import { createContext } from 'react';

/** What a log pane needs to offer a line's objects. */
export interface ObjectOpener {
  offers(entry: LogEntry): boolean;
  open(entry: LogEntry): void;
}

/** Given to a pane that has an Objects tab beside it. */
export const ObjectOpenerContext = createContext<ObjectOpener | undefined>(undefined);
