import type { ConsoleView } from '@tilde-console/core';
import { useEffect, useState } from 'react';
import { useLatest } from '../hooks/use-latest';
import { useUi } from '../state/provider';

/** Saving a file sends no event, and comparing every cvar is too much for each frame. */
const POLL_MS = 250;

/** The suggestions for `preset` are the presets, and their help says which is in use. */
function readPresets(view: ConsoleView) {
  // With the slash it is a statement, whatever language the prompt is in.
  const { items } = view.complete('/tilde.preset ');
  const inUse = items.find(({ help }) => help.startsWith('in use'));
  return {
    names: items.map(({ label }) => label),
    inUse: inUse?.label,
    isChanged: inUse?.help === 'in use, changed',
  };
}

/** The presets that there are, and the one in use. `refresh` looks again at once. */
export function usePresets() {
  const { view } = useUi();
  const [presets, setPresets] = useState(() => readPresets(view));
  const refresh = useLatest(() => {
    const now = readPresets(view);
    if (JSON.stringify(now) !== JSON.stringify(presets)) setPresets(now);
  });
  useEffect(() => {
    const timer = setInterval(() => refresh.current(), POLL_MS);
    return () => clearInterval(timer);
  }, [refresh]);
  return { ...presets, refresh: () => refresh.current() };
}
