import { keyName } from '@tilde-console/core';
import { dropDeadKey } from './dead-key';
import { isTextField, targetOf } from './elements';
import { chordOf } from './key-names';
import { addHotkey } from './key-router';
import { together } from './listen';

export interface ToggleKeyOptions {
  /** Keys or chords, named as for `bind`. */
  keys: readonly string[];
  /** Keys that do nothing now, and still never reach the binds. */
  silentKeys: readonly string[];
  /** The console's own elements, whose fields do not hold the key back. */
  layer: HTMLElement | undefined;
  onToggle(): void;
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

    if (toggles && !event.repeat) {
      stopDeadKey?.();
      if (event.key === 'Dead') stopDeadKey = dropDeadKey(win);
      onToggle();
    }
    return true;
  }

  return together(addHotkey(win, hotkey), () => stopDeadKey?.());
}
