import { listOtherSpellings } from './key-spellings';
import { keyboardKeys, listKeys } from './key-table';

/** The rarer values of `KeyboardEvent.code`, which are their own names. */
const OTHER_CODES =
  /^(INTL|LANG\d|NUMPAD|MEDIA|BROWSER|AUDIOVOLUME|LAUNCH|(NON)?CONVERT$|KANAMODE$|HELP$|EJECT$|SLEEP$|WAKEUP$|FN)/;

/** In the order that a chord's name has them. */
export const MODIFIERS = ['CTRL', 'ALT', 'SHIFT', 'META'];

let namesBySpelling: Map<string, string> | undefined;

function indexSpellings(): Map<string, string> {
  const index = new Map(listKeys().flatMap((key) => key.map((spelling) => [spelling, key[0]])));
  for (const [known, ...others] of listOtherSpellings()) {
    for (const other of others) index.set(other, index.get(known)!);
  }
  return index;
}

/** Made on first use, since a console without binds never needs it. */
function allSpellings(): Map<string, string> {
  namesBySpelling ??= indexSpellings();
  return namesBySpelling;
}

/**
 * The one name of a key or chord, from any of its spellings or a `KeyboardEvent.code`: `keyName('KeyW')`
 * is `W`, and `keyName('shift+ctrl+k')` is `CTRL+SHIFT+K`. Any other name is given back in upper case.
 */
export function keyName(typed: string): string {
  const parts = typed
    .toUpperCase()
    .split(/\+(?!$)/)
    .map((part) => allSpellings().get(part) ?? part);
  const key = parts.pop()!;
  if (!parts.every((part) => MODIFIERS.includes(part))) return typed.toUpperCase();
  return [...MODIFIERS.filter((modifier) => parts.includes(modifier)), key].join('+');
}

const withoutModifiers = (name: string) => name.replace(/^((CTRL|ALT|SHIFT|META)\+)+/, '');

/** Whether a device has the key that `keyName` gave. Any other is virtual: only the host presses it. */
export function isPhysical(name: string): boolean {
  const key = withoutModifiers(name);
  return allSpellings().has(key) || OTHER_CODES.test(key);
}

/** Whether a key or chord, in any spelling that `bind` takes, can be pressed on a keyboard. */
export function isKeyboardKey(typed: string): boolean {
  const key = withoutModifiers(keyName(typed));
  return allSpellings().has(key) ? keyboardKeys().includes(key) : OTHER_CODES.test(key);
}

/** The name of every key that a device has, for completion. */
export const physicalKeys = () => [...new Set(allSpellings().values())];
