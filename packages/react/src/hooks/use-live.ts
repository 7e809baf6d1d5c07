import type { ConsoleView } from '@tilde-console/core';
import { useEffect, useState, useSyncExternalStore } from 'react';
import { useUi } from '../state/provider';

/** A primitive read from the view, kept fresh. A server knows no saved state, so it gives `onServer`. */
export function useFromView<T>(read: (view: ConsoleView) => T, onServer: T): T {
  const { view, subscribe } = useUi();
  return useSyncExternalStore(
    subscribe,
    () => read(view),
    () => onServer,
  );
}

/** Renders again whenever the view's names or values may have changed. */
export const useVersion = () => useFromView(useUi().version, 0);

/** The text of a `con_*` cvar. */
export const useSetting = (name: string) =>
  useFromView(
    (view) => (view.find(`tilde.con_${name}`) ?? view.find(`con_${name}`))?.value,
    undefined,
  );

/** Renders again every so often, for values that send no event, such as exposed properties. */
export function usePoll(milliseconds: number, active = true): number {
  const [ticks, setTicks] = useState(0);
  useEffect(() => {
    if (!active) return;
    const timer = setInterval(() => setTicks((count) => count + 1), milliseconds);
    return () => clearInterval(timer);
  }, [milliseconds, active]);
  return ticks;
}
