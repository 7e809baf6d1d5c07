import type { Suggestion } from '@tilde-console/core';
import { useMemo } from 'react';
import { useStore } from 'zustand';
import { useUi } from '../state/provider';
import { useVersion } from './use-live';

/** The name that a row stands for. An argument's value stands for none. */
const nameOf = (item: Suggestion | undefined) => (item?.kind === 'value' ? undefined : item?.label);

/** The prompt's state, its suggestions, and the name that they are about. */
export function usePromptState() {
  const { prompt, view } = useUi();
  const state = useStore(prompt.store);
  const version = useVersion();
  // eslint-disable-next-line react-hooks/exhaustive-deps -- the version stands for the view's content
  const completion = useMemo(() => prompt.completion(state), [prompt, state, version]);

  const { items, name, argument } = completion;
  const typed = name === undefined ? undefined : view.find(name);
  const isTypingName = name && !typed && argument === undefined;
  const bestGuess = isTypingName ? nameOf(items[0]) : undefined;
  const suggested = nameOf(items[state.chosen]) ?? bestGuess;
  return {
    state,
    completion,
    /** The name in the prompt. */
    typed,
    /** The chosen row, else the name in the prompt, else the best guess at a name that is being typed. */
    subject: suggested ? view.find(suggested) : typed,
  };
}
