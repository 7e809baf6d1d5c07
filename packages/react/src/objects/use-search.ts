import { useEffect, useState } from 'react';
import { useFromView } from '../hooks/use-live';
import { useUi } from '../state/provider';
import { ask, canAsk, type SearchState } from './questions';
import type { Top } from './rows';

const AFTER_TYPING_MS = 150;
/** Leaves the game a frame between two slices. */
const BETWEEN_SLICES_MS = 16;

interface Search {
  text: string;
  found: readonly Top[];
  state: SearchState;
  error?: string;
}

const BEGUN: Search = { text: '', found: [], state: 'searching' };

/** The paths that match a name, as they come in. */
export function useSearch(text: string): Search {
  const { view } = useUi();
  const isAnswered = useFromView(canAsk, false);
  const [search, setSearch] = useState(BEGUN);

  useEffect(() => {
    if (!text || !isAnswered) return;
    const id = Math.random().toString(36).slice(2);
    /** A search starts over when the game adds or removes roots, and then finds some again. */
    const paths = new Set<string>();
    let isRunning = false;
    let isWanted = true;
    let timer = setTimeout(advance, AFTER_TYPING_MS);

    async function advance() {
      if (!canAsk(view)) return;
      const isFirst = !isRunning;
      isRunning = true;
      const answer = await ask(view, { search: { id, text } });
      if (!isWanted) return;
      const error = typeof answer === 'string' ? answer : undefined;
      const slice = typeof answer === 'string' ? undefined : answer.search;
      const state = slice?.state ?? 'done';
      slice?.found.forEach((path) => paths.add(path));
      isRunning = state === 'searching';
      if (isFirst || !isRunning || slice?.found.length)
        setSearch({ text, state, error, found: [...paths].map((path) => ({ path, label: path })) });
      if (isRunning) timer = setTimeout(advance, BETWEEN_SLICES_MS);
    }

    return () => {
      isWanted = false;
      clearTimeout(timer);
      if (isRunning && canAsk(view)) void ask(view, { search: { id } });
    };
  }, [view, text, isAnswered]);

  return search.text === text ? search : BEGUN;
}
