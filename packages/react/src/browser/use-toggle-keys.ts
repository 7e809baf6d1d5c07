import { keyName } from '@tilde-console/core';
import { useEffect } from 'react';
import { useLatest } from '../hooks/use-latest';
import { dropDeadKey } from './dead-key';
import { addHotkey } from './key-router';
import { isTextField, listen, targetOf, together } from './listen';
import { chordOf } from './toggle-key';

const GESTURE_FINGERS = 3;
const GESTURE_MS = 150;

interface Toggle {
  keys: readonly string[];
  /** Keys that do nothing now, and still never reach the binds. */
  silent: readonly string[];
  /** The console's own elements, whose fields do not hold the key back. */
  layer: HTMLElement | undefined;
  onToggle(): void;
}

/** Calls `onToggle` for the toggle keys and for a three-finger tap, in a window. */
export function useToggleKeys(win: Window | undefined, toggle: Toggle) {
  const latest = useLatest(toggle);
  useEffect(() => {
    if (!win) return;
    let stopDeadKey: (() => void) | undefined;
    let firstTouch = 0;

    function hotkey(event: KeyboardEvent) {
      const { keys, silent, layer, onToggle } = latest.current;
      const isOneOf = (names: readonly string[]) => names.map(keyName).includes(chordOf(event));
      if (!isOneOf(keys) && !isOneOf(silent)) return false;
      if (isTextField(targetOf(event)) && !event.composedPath().includes(layer!)) return false;
      if (event.repeat || !isOneOf(keys)) return true;
      stopDeadKey?.();
      if (event.key === 'Dead') stopDeadKey = dropDeadKey(win!);
      onToggle();
      return true;
    }
    const touchstart = (event: TouchEvent) => {
      // Three fingers that land one by one are more likely play: a stick and two buttons.
      if (event.touches.length === event.changedTouches.length) firstTouch = event.timeStamp;
      if (event.touches.length === GESTURE_FINGERS && event.timeStamp - firstTouch < GESTURE_MS)
        latest.current.onToggle();
    };
    return together(
      addHotkey(win, hotkey),
      listen(win, { touchstart }, { capture: true, passive: true }),
      () => stopDeadKey?.(),
    );
  }, [win, latest]);
}
