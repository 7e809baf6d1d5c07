import { type ChangeEvent, type ClipboardEvent, type SyntheticEvent, useEffect } from 'react';
import { useKeys } from '../hooks/use-keys';
import { useBeforePaint } from '../hooks/use-latest';
import { listen } from '../page/listen';
import type { PromptAction } from '../state/prompt-model';
import type { PromptState } from '../state/prompt-state';
import { useUi } from '../state/provider';
import { applyEdit, withBreakSigns } from './line-breaks';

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
  'Ctrl+z': 'undo',
  'Ctrl+Shift+z': 'redo',
  'Ctrl+y': 'redo',
};
/** Undo and redo as a menu or a gesture asks for them. */
const INPUT_TYPES: Record<string, PromptAction> = { historyUndo: 'undo', historyRedo: 'redo' };

/** Ties an input to the prompt's model, and gives its props. */
export function usePromptInput(input: HTMLInputElement | null, { text, caret }: PromptState) {
  const { prompt } = useUi();

  useKeys(input, (key, event) => {
    const action = KEYMAP[key];
    const { selectionStart, selectionEnd } = input!;
    // Cmd+R, Cmd+L and Cmd+Y stay the browser's.
    if (!action || (event.metaKey && !key.endsWith('+z'))) return false;
    // Ctrl+C copies what is selected.
    if (action === 'cancel' && selectionStart !== selectionEnd) return false;
    prompt.moveCaret(selectionEnd!);
    const applied = prompt.perform(action);
    // A Tab that completes nothing must not leave a line half typed. Shift+Tab still leaves.
    return applied || (action === 'tab' && text !== '');
  });

  useEffect(() => {
    if (!input) return;
    return listen(input, {
      // `onSelect` misses a caret that keys move: React does not hear them, and Preact's is for ranges.
      selectionchange: () => prompt.moveCaret(input.selectionEnd!),
      // React's `onBeforeInput` hears only of inserted text.
      beforeinput(event) {
        const action = INPUT_TYPES[event.inputType];
        if (!action) return;
        event.preventDefault();
        prompt.perform(action);
      },
    });
  }, [input, prompt]);

  // Only when the text has changed: a caret that the user moved is where it should be already.
  useBeforePaint(() => {
    if (input && input.selectionEnd !== caret) input.setSelectionRange(caret, caret);
  }, [input, text]);

  return {
    value: withBreakSigns(text),
    onChange({ target: { value, selectionEnd } }: ChangeEvent<HTMLInputElement>) {
      prompt.type(applyEdit(prompt.store.getState().text, value, selectionEnd!), selectionEnd!);
    },
    onSelect: ({ currentTarget }: SyntheticEvent<HTMLInputElement>) =>
      prompt.moveCaret(currentTarget.selectionEnd!),
    onBlur: prompt.blur,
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
