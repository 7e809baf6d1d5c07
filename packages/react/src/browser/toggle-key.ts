import { keyName } from '@tilde-console/core';

/** The name of a press with its modifiers, as `keyName` writes chords. */
export function chordOf(event: KeyboardEvent): string {
  // On a Mac's ISO keyboard, Chromium and Safari swap the codes of this key and the one beside Shift.
  const code =
    event.code === 'IntlBackslash' && /^[§±]$/.test(event.key) ? 'Backquote' : event.code;
  const held = {
    ctrl: event.ctrlKey,
    alt: event.altKey || event.getModifierState?.('AltGraph'),
    shift: event.shiftKey,
    meta: event.metaKey,
  };
  const modifiers = Object.entries(held).filter(
    ([name, down]) => down && !keyName(code ?? '').endsWith(name.toUpperCase()),
  );
  return keyName([...modifiers.map(([name]) => name), code].join('+'));
}

/** The chord that reaches a locked console: Ctrl+Shift and the toggle key. */
export const unlockChord = (toggleKey: string) => keyName(`ctrl+shift+${toggleKey}`);
