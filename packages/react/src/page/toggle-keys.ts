import { isKeyboardKey, keyName } from '@tilde-console/core';
import { dropDeadKey } from './dead-key';
import { isTextField, targetOf } from './elements';
import { chordOf } from './key-names';
import { joinRouter } from './key-router';
import { together } from './listen';
import { isChosen, joinRivals, type Rival } from './rivals';

export interface ToggleKeyOptions extends Rival {
  /** Keys that do nothing now, and still never reach the binds. */
  silentKeys: readonly string[];
  onToggle(): void;
}

/** Why a key can never open the console, and what to write instead. Nothing, for one that can. */
export function problemWithKey(key: string): string | undefined {
  if (isKeyboardKey(key)) return undefined;
  return (
    `no key of a keyboard is named "${key}". Write one key or chord, by its place on a US keyboard: ` +
    'f1, ctrl+k, or semicolon for the key to the right of L. Options, Toggle key names the key that you press.'
  );
}

function isInFieldOfPage(event: Event, layer: HTMLElement | undefined): boolean {
  const inConsole = layer && event.composedPath().includes(layer);
  return isTextField(targetOf(event)) && !inConsole;
}

/** Calls `onToggle` for the toggle keys, and hides them from the page. Returns the function that stops it. */
export function attachToggleKeys(win: Window, getOptions: () => ToggleKeyOptions): () => void {
  let stopDeadKey: (() => void) | undefined;

  function hotkey(event: KeyboardEvent): boolean {
    const { keys, silentKeys, layer, onToggle } = getOptions();
    const chord = chordOf(event);
    const isPressed = (key: string) => keyName(key) === chord;
    const toggles = keys.some(isPressed);
    if (!toggles && !silentKeys.some(isPressed)) return false;
    if (isInFieldOfPage(event, layer)) return false;

    const sharesKey = (rival: Rival) => rival.keys.some(isPressed);
    if (toggles && !event.repeat && isChosen(layer, event, sharesKey)) {
      stopDeadKey?.();
      if (event.key === 'Dead') stopDeadKey = dropDeadKey(win);
      onToggle();
    }
    return true;
  }

  return together(joinRouter(win, 'hotkey', hotkey), joinRivals(getOptions), () => stopDeadKey?.());
}
