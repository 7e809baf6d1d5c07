import { useMemo } from 'react';
import { useStore } from 'zustand';
import { useUi } from '../hooks/provider';
import { useVersion } from '../hooks/use-live';

/** The prompt's state, its suggestions, and the name that they are about. */
export function usePromptState() {
  const { prompt, view } = useUi();
  const state = useStore(prompt.store);
  const version = useVersion();
  // eslint-disable-next-line react-hooks/exhaustive-deps -- the version stands for the view's content
  const completion = useMemo(() => prompt.completion(state), [prompt, state, version]);

  const { items, name, argument } = completion;
  const nameOf = (index: number) =>
    items[index]?.kind === 'value' ? undefined : items[index]?.label;
  const typed = name === undefined ? undefined : view.find(name);
  // The chosen row, else the name in the prompt, else the best guess at a name that is being typed.
  const guess = name && !typed && argument === undefined ? nameOf(0) : undefined;
  const other = nameOf(state.chosen) ?? guess;
  return { state, completion, typed, subject: other ? view.find(other) : typed };
}
