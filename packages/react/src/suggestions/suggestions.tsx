import type { Suggestion } from '@tilde-console/core';
import { useEffect } from 'react';
import { useCompletion } from '../hooks/use-completion';
import { useElementId } from '../hooks/use-element-id';
import { usePromptState } from '../hooks/use-prompt-state';
import { useUi } from '../state/provider';
import { Boundary } from '../theme/boundary';
import { Part, type PartProps } from '../theme/part';
import { SuggestionList } from './suggestion-list';

/** The props of `<Suggestions>`. */
export interface SuggestionsProps extends PartProps {
  /** Text to suggest for. By default, that of the `<Prompt>` under the same provider. */
  text?: string;
  /** Called with the row that is clicked. By default, the row goes into the prompt. */
  onPick?(item: Suggestion): void;
}

/** The suggestions, drawn where you place them. A `<Prompt>` alone shows them in a popup. */
export function Suggestions(props: SuggestionsProps) {
  return (
    <Boundary subject="The suggestion list">
      <BareSuggestions {...props} />
    </Boundary>
  );
}

function BareSuggestions({ text, onPick, ...props }: SuggestionsProps) {
  const { prompt } = useUi();
  const { state, completion } = usePromptState();
  const own = useCompletion(text ?? '');
  const id = useElementId();
  const servesPrompt = text === undefined;

  useEffect(() => {
    if (!servesPrompt) return;
    prompt.store.setState({ listId: id });
    return () => prompt.store.setState({ listId: undefined });
  }, [prompt, id, servesPrompt]);

  const shown = servesPrompt ? completion : own;
  const isWanted = !servesPrompt || state.popup;
  if (!isWanted || shown.items.length === 0) return null;
  const pick = onPick ?? (servesPrompt ? prompt.accept : () => undefined);
  return (
    <Part name="suggestions" {...props}>
      <SuggestionList
        id={id}
        completion={shown}
        chosen={servesPrompt ? state.chosen : -1}
        onPick={pick}
        standalone={!servesPrompt}
      />
    </Part>
  );
}
