import { useState } from 'react';
import { Button, keepFocus } from '../controls/button';
import { useElementId } from '../hooks/use-element-id';
import { usePhone } from '../hooks/use-phone';
import { usePopup } from '../hooks/use-popup';
import { usePromptState } from '../hooks/use-prompt-state';
import type { PromptAction } from '../state/prompt-model';
import { ghostText } from '../state/prompt-state';
import { useUi } from '../state/provider';
import { SuggestionList } from '../suggestions/suggestion-list';
import { Boundary } from '../theme/boundary';
import { Part, type PartProps } from '../theme/part';
import { Summary } from './summary';
import { usePromptInput } from './use-prompt-input';

/** For a touch screen, whose keyboard has none of these keys. */
const TOUCH_KEYS: { action: PromptAction; sign: string; name: string }[] = [
  { action: 'tab', sign: 'Tab', name: 'Tab' },
  { action: 'up', sign: '↑', name: 'Previous' },
  { action: 'down', sign: '↓', name: 'Next' },
];
/** The popup clears the window's padding and border. */
const POPUP_GAP = 8;

/** The command line, with its summary. It has its own popup unless a `<Suggestions>` shares its provider. */
export function Prompt(props: PartProps) {
  return (
    <Boundary subject="The prompt">
      <BarePrompt {...props} />
    </Boundary>
  );
}

function BarePrompt(props: PartProps) {
  const { prompt } = useUi();
  const { state, completion, subject, typed } = usePromptState();
  const [input, setInput] = useState<HTMLInputElement | null>(null);
  const inputProps = usePromptInput(input, state);
  const setPopup = usePopup(input?.closest('.tilde-prompt') ?? null, POPUP_GAP);
  const isPhone = usePhone();
  const ownId = useElementId();
  const id = state.listId ?? ownId;
  const open = state.popup && completion.items.length > 0;

  /** The input keeps the focus through the click, and so the on-screen keyboard stays. */
  const performing = (action: PromptAction) => ({
    onMouseDown: keepFocus,
    onClick() {
      prompt.perform(action);
      input?.focus();
    },
  });

  return (
    <Part name="prompt" {...props}>
      <Summary
        subject={subject}
        typed={typed}
        argument={completion.argument}
        searching={state.searching}
      />
      <div className="tilde-row">
        <div className="tilde-field tilde-prompt-field">
          <div className="tilde-ghost" aria-hidden>
            {state.searching ? '? ' : '] '}
            <span className="tilde-typed">{inputProps.value}</span>
            <span className="tilde-muted" data-tilde="ghost">
              {ghostText(state, completion)}
            </span>
          </div>
          <input
            {...inputProps}
            ref={setInput}
            className="tilde-input"
            data-tilde="input"
            role="combobox"
            aria-label="Command"
            aria-autocomplete="both"
            aria-expanded={open}
            aria-controls={open ? id : undefined}
            aria-activedescendant={open && state.chosen >= 0 ? `${id}-${state.chosen}` : undefined}
            autoComplete="off"
            autoCapitalize="off"
            autoCorrect="off"
            spellCheck={false}
            enterKeyHint="send"
          />
        </div>
        {TOUCH_KEYS.map(({ action, sign, name }) => (
          <Button
            key={action}
            className="tilde-touch-only"
            aria-label={name}
            {...performing(action)}
          >
            {sign}
          </Button>
        ))}
        <Button aria-label="Submit" {...performing('submit')}>
          {isPhone ? '⏎' : 'Submit'}
        </Button>
      </div>
      {open && !state.listId && (
        <div ref={setPopup} className="tilde-popup tilde-suggestions" data-tilde="suggestions">
          <SuggestionList
            id={id}
            completion={completion}
            chosen={state.chosen}
            onPick={prompt.accept}
          />
        </div>
      )}
      <div className="tilde-unseen" role="status">
        {state.announcement}
      </div>
    </Part>
  );
}
