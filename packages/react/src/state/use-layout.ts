import type { ConsoleView } from '@tilde-console/core';
import { useEffect } from 'react';
import { useUi } from './provider';
import { useRerender } from './use-rerender';

type Listener = (key: string) => void;

/** The layout sends no event of its own, so its readers tell each other. */
const listenersByView = new WeakMap<ConsoleView, Set<Listener>>();

/** Saves a value with the layout, and renders those that read it. */
export function saveLayout(view: ConsoleView, key: string, value: unknown) {
  view.layout.set(key, value);
  for (const listener of listenersByView.get(view) ?? []) listener(key);
}

function watchLayout(view: ConsoleView, listener: Listener): () => void {
  const listeners = listenersByView.get(view) ?? new Set();
  listenersByView.set(view, listeners.add(listener));
  return () => listeners.delete(listener);
}

/** State that is saved with the layout. What comes back from storage may be anything. */
export function useLayout(key: string): [saved: unknown, save: (value: unknown) => void] {
  const { view } = useUi();
  const rerender = useRerender();
  useEffect(
    () =>
      watchLayout(view, (changed) => {
        if (changed === key) rerender();
      }),
    [view, key, rerender],
  );
  return [view.layout.get(key), (value) => saveLayout(view, key, value)];
}
