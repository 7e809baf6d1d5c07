import { keyName } from '@tilde-console/core';

const MODIFIER_KEYS = ['Control', 'Shift', 'Alt', 'Meta'];

/** Whether the key is itself a modifier. */
export const isModifier = (event: KeyboardEvent) => MODIFIER_KEYS.includes(event.key);

/** On macOS a press of Caps Lock sends one event: a keydown as its light goes on, and a keyup as it goes off. */
export const isCapsLockTap = (event: KeyboardEvent) =>
  event.code === 'CapsLock' &&
  event.key === 'CapsLock' &&
  /Mac/.test(navigator.platform + navigator.userAgent);

/** A press as the console's parts know it, by what it types: `a`, `Shift+Tab` or `Ctrl+r`, with Cmd as Ctrl. */
export function shortcutOf(event: KeyboardEvent): string {
  const ctrl = event.ctrlKey || event.metaKey;
  // A browser's autofill sends a keydown without a key.
  const typed = event.key ?? '';
  // On a layout without Latin letters, such as Russian, a shortcut goes by the key's place.
  const isBeyondAscii = typed > '~';
  const key = ctrl && isBeyondAscii ? event.code.replace('Key', '') : typed;

  const modifiers = namesHeld({ Ctrl: ctrl, Alt: event.altKey, Shift: event.shiftKey });
  return [...modifiers, key.length === 1 ? key.toLowerCase() : key].join('+');
}

/** A press as `bind` knows it, by its place on the keyboard, with its modifiers. */
export function chordOf(event: KeyboardEvent): string {
  // On a Mac's ISO keyboard, Chromium and Safari swap the codes of this key and the one beside Shift.
  const isSwapped = event.code === 'IntlBackslash' && /^[§±]$/.test(event.key);
  const code = isSwapped ? 'Backquote' : event.code;
  const isTheKeyItself = (modifier: string) => keyName(code ?? '').endsWith(modifier.toUpperCase());
  const modifiers = namesHeld({
    ctrl: event.ctrlKey,
    alt: event.altKey || event.getModifierState?.('AltGraph'),
    shift: event.shiftKey,
    meta: event.metaKey,
  }).filter((modifier) => !isTheKeyItself(modifier));
  return keyName([...modifiers, code].join('+'));
}

function namesHeld(modifiers: Record<string, boolean>): string[] {
  return Object.keys(modifiers).filter((name) => modifiers[name]);
}

/** The chord that reaches a locked console: Ctrl+Shift and the toggle key. */
export const unlockChord = (toggleKey: string) => keyName(`ctrl+shift+${toggleKey}`);
