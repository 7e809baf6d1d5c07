import type { Binds } from '@tilde-console/core';
import { watchGamepads } from './gamepad';
import { isChosen } from './rivals';

/** Back and Start. */
const TOGGLE_BUTTONS = ['JOY9', 'JOY10'];

export interface GamepadRoutes {
  /** Takes the presses in place of the binds, while it is given. */
  onPress?(key: string): void;
  onToggle?(): void;
  /** The layer of the console that `onToggle` opens. */
  layer?: HTMLElement;
}

/**
 * Sends gamepads to the binds or to `onPress`, and calls `onToggle` for Back and Start together.
 * Releases always go to the binds. Returns the function that stops it.
 */
export function attachGamepads(binds: Binds, getRoutes: () => GamepadRoutes): () => void {
  let wasToggling = false;
  return watchGamepads((key, down, held) => {
    const { onPress, onToggle, layer } = getRoutes();
    const toggling = TOGGLE_BUTTONS.every((button) => held.has(button));
    // Every console polls in the same frame, so the frame's time stands for this press.
    if (toggling && !wasToggling && isChosen(layer, document.timeline?.currentTime)) onToggle?.();
    wasToggling = toggling;

    if (!down) binds.release(key);
    else if (toggling) return;
    else if (onPress) onPress(key);
    else binds.press(key);
  });
}
