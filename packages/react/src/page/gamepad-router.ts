import type { Binds } from '@tilde-console/core';
import { type PadChange, watchGamepads } from './gamepad';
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

/** Only a fresh press runs a key's body, but an action follows a stick again once the game has it back. */
function sendToBinds(binds: Binds, { key, amount, down, wasDown }: PadChange, isForGame: boolean) {
  if (!binds.isPressed) {
    if (wasDown && !down) binds.release(key);
    else if (down && !wasDown && isForGame) binds.press(key);
    return;
  }
  const pressed = down && (wasDown ? binds.isPressed(key) : isForGame);
  if (pressed || (amount && isForGame && document.hasFocus())) binds.press(key, amount, pressed);
  else binds.release(key);
}

/**
 * Sends gamepads to the binds or to `onPress`, and calls `onToggle` for Back and Start together.
 * Releases always go to the binds. Returns the function that stops it.
 */
export function attachGamepads(binds: Binds, getRoutes: () => GamepadRoutes): () => void {
  let wasToggling = false;
  return watchGamepads((change) => {
    const { onPress, onToggle, layer } = getRoutes();
    const toggling = TOGGLE_BUTTONS.every(change.isDown);
    // Every console polls in the same frame, so the frame's time stands for this press.
    if (toggling && !wasToggling && isChosen(layer, document.timeline?.currentTime)) onToggle?.();
    wasToggling = toggling;

    sendToBinds(binds, change, !toggling && !onPress);
    if (change.down && !change.wasDown && !toggling) onPress?.(change.key);
  });
}
