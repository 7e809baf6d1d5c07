import type { Description } from '@tilde-console/core';
import { useSyncExternalStore } from 'react';
import { useUi } from '../state/provider';

/** A primitive from a name's description. It renders again only when that changes, for exposed properties too. */
export function useDescribed<T>(name: string, pick: (entry: Description) => T): T | undefined {
  const { live } = useUi();
  function read() {
    const entry = live.find(name);
    return entry && pick(entry);
  }
  return useSyncExternalStore(live.subscribe, read, () => undefined);
}

/** Whether a cvar has a value, or waits for one, that is not its default. */
export function useCvarChanged(name: string): boolean {
  return useDescribed(name, ({ changed, pending }) => changed || pending !== undefined) ?? false;
}
