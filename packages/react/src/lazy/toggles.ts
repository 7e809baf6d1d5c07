import type { ConsoleView } from '@tilde-console/core';
import { attachGamepads } from '../page/gamepad-router';
import { type HostKeys, liveKeys } from '../page/key-choice';
import { together } from '../page/listen';
import { isChosen } from '../page/rivals';
import { attachToggleGesture } from '../page/toggle-gesture';
import { attachToggleKeys } from '../page/toggle-keys';
import { keyChoiceOf } from './keys';

interface ToggleOptions extends HostKeys {
  layer: HTMLElement;
  isOpen(): boolean;
  request(action: 'show' | 'hide' | 'toggle'): void;
}

const ignore = () => undefined;

/** Hears all that opens or closes a console over a game, and sends the gamepad to the binds while it is closed. */
export function attachToggles(view: ConsoleView, options: ToggleOptions) {
  const { layer, isOpen, request } = options;
  const onToggle = () => request('toggle');
  let wasLocked = view.locked;
  let retired = false;

  function getKeys() {
    if (retired) return { keys: [], silentKeys: [], layer: undefined, open: false, onToggle };
    const choice = keyChoiceOf(view, options);
    const open = isOpen();
    const keys = liveKeys(choice, { locked: view.locked, open });
    return { keys, silentKeys: choice.usualKeys, layer, open, onToggle };
  }

  function closeOnLocking() {
    if (view.locked && !wasLocked && view.status === 'local') request('hide');
    wasLocked = view.locked;
  }

  const stopKeys = attachToggleKeys(window, getKeys);
  const stopOthers = together(
    attachToggleGesture(window, (event) => {
      if (isChosen(layer, event)) onToggle();
    }),
    attachGamepads(view.binds, () => ({ onPress: isOpen() ? ignore : undefined, onToggle, layer })),
    // A player's bind must not bring up the token form.
    view.on('visibility', ({ action }) => request(view.locked ? 'hide' : action)),
    view.on('update', closeOnLocking),
  );

  /** Answers to nothing more, but stays with the keys: a dead key that opened the console is yet to be dropped. */
  function retire() {
    if (!retired) stopOthers();
    retired = true;
  }

  return { retire, stop: together(retire, stopKeys) };
}
