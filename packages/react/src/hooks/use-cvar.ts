import type { Cvar } from '@tilde-console/core';
import { useSyncExternalStore } from 'react';

/** A cvar's value, kept fresh, and its setter. The setter is the host's: ungated, and saved if ARCHIVE. */
export function useCvar<T>(cvar: Cvar<T>): [value: T, set: (value: T) => void] {
  const value = useSyncExternalStore(
    cvar.subscribe,
    () => cvar.value,
    // A server does not know the saved value, and hydration must agree with it.
    () => cvar.defaultValue,
  );
  return [value, cvar.set];
}
