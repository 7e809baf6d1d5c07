import type { ChangeEvent, ClipboardEvent, SyntheticEvent } from 'react';
import { useKeys } from '../browser/use-keys';
import { useUi } from '../hooks/provider';
import { useBeforePaint } from '../hooks/use-latest';
import type { PromptAction, PromptState } from './prompt-model';

const KEYMAP: Record<string, PromptAction> = {
  Enter: 'enter',
  Tab: 'tab',
  'Shift+Tab': 'backTab',
  ArrowUp: 'up',
  ArrowDown: 'down',
  ArrowRight: 'acceptGhost',
  Escape: 'escape',
  'Ctrl+r': 'search',
  'Ctrl+l': 'clearLog',
  'Ctrl+c': 'cancel',
};

/** An input cannot hold a line break, so it shows this sign for each. The state has the real text. */
const shown = (text: string) => text.replaceAll('\n', '⏎');

/** Applies the edit that turned `shown(text)` into `value`, leaving the line breaks around it intact. */
function applyEdit(text: string, value: string, caret: number): string {
  const before = shown(text);
  let [start, end] = [0, 0];
  while (
    end < Math.min(before.length, value.length - caret) &&
    before.at(-1 - end) === value.at(-1 - end)
  )
    end++;
  while (start < Math.min(before.length, value.length) - end && before[start] === value[start])
    start++;
  return (
    text.slice(0, start) + value.slice(start, value.length - end) + text.slice(text.length - end)
  );
}

/** Ties an input to the prompt's model, and gives its props. */
export function usePromptInput(input: HTMLInputElement | null, { text, caret }: PromptState) {
  const { prompt } = useUi();

  useKeys(input, (key, event) => {
    const action = KEYMAP[key];
    // Cmd+R and Cmd+L stay the browser's, and Ctrl+C copies what is selected.
    if (
      !action ||
      event.metaKey ||
      (action === 'cancel' && input!.selectionStart !== input!.selectionEnd)
    )
      return false;
    prompt.moveCaret(input!.selectionEnd!);
    return prompt.actions[action]();
  });

  // Only when the text has changed: a caret that the user moved is where it should be already.
  useBeforePaint(() => {
    if (input && input.selectionEnd !== caret) input.setSelectionRange(caret, caret);
  }, [input, text]);

  return {
    value: shown(text),
    onChange({ target: { value, selectionEnd } }: ChangeEvent<HTMLInputElement>) {
      prompt.type(applyEdit(prompt.store.getState().text, value, selectionEnd!), selectionEnd!);
    },
    onSelect: ({ currentTarget }: SyntheticEvent<HTMLInputElement>) =>
      prompt.moveCaret(currentTarget.selectionEnd!),
    onBlur: () => prompt.store.getState().searching || prompt.store.setState({ popup: false }),
    onPaste(event: ClipboardEvent<HTMLInputElement>) {
      const pasted = event.clipboardData.getData('text/plain').replace(/\r\n?/g, '\n');
      if (!pasted.includes('\n')) return;
      event.preventDefault();
      const { selectionStart, selectionEnd } = event.currentTarget;
      const upToCaret = text.slice(0, selectionStart!) + pasted.replace(/\n+$/, '');
      prompt.type(upToCaret + text.slice(selectionEnd!), upToCaret.length);
    },
  };
}
