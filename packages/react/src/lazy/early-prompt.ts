import type { ConsoleView } from '@tilde-console/core';
import { addKeys } from '../page/key-router';
import { isUsingTouch } from '../page/last-press';
import { listen, together } from '../page/listen';
import { createPlate, styled } from './plate';

/**
 * A field that takes the typing while the windows load, and keeps its text while it is hidden. The
 * language is there already, so Enter runs the line at once.
 */
export function createEarlyPrompt(view: ConsoleView, onClose: () => void) {
  // A textarea keeps the line breaks of a paste.
  const line = styled('textarea', 'control');
  line.rows = 1;
  line.ariaLabel = 'Command';
  const token = styled('input', 'control');
  token.type = 'password';
  token.ariaLabel = 'Token';
  for (const field of [line, token]) {
    field.style.width = '100%';
    field.autocomplete = 'off';
    field.autocapitalize = 'off';
    field.spellcheck = false;
  }

  function takeText(field: { value: string }): string {
    const { value } = field;
    field.value = '';
    return value;
  }

  function submit() {
    // The reply must not wait behind another tab.
    if (view.layout.get('tab')) view.layout.set('tab', 'log');
    void view.submit(takeText(line));
  }

  async function unlock(message: HTMLElement) {
    const text = takeText(token).trim();
    if (!text) return;
    const accepted = await view.unlock(text);
    if (!accepted) message.textContent = 'That token was refused.';
  }

  /** Shows the field that suits the console's lock. Returns the function that hides it. */
  function show(layer: HTMLElement): () => void {
    const { plate, message } = createPlate('loading', 'status', 'Loading the console…');
    let field: HTMLElement | undefined;

    function followLock() {
      const wanted = view.locked ? token : line;
      if (field === wanted) return;
      field?.remove();
      field = wanted;
      plate.append(field);
      // A focused field raises an on-screen keyboard, which the window would leave down.
      const toFocus = field === line && isUsingTouch() ? plate : field;
      toFocus.focus({ preventScroll: true });
    }

    function takeKey(key: string): boolean {
      const actions: Record<string, () => unknown> = {
        Escape: onClose,
        Enter: field === token ? () => unlock(message) : submit,
      };
      field?.focus();
      actions[key]?.();
      // Tab has nothing to complete yet, and must not take the focus to the game.
      return key in actions || key.endsWith('Tab');
    }

    layer.append(plate);
    followLock();
    return together(
      addKeys(plate, takeKey),
      view.on('update', followLock),
      listen(plate, { click: () => field?.focus() }),
      () => field?.remove(),
      () => plate.remove(),
    );
  }

  return {
    show,
    draft: () => ({ text: line.value, caret: line.selectionEnd }),
    takeToken: () => takeText(token),
  };
}
