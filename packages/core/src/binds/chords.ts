import { SHIFTED_CHARACTERS } from './key-table';
import { MODIFIERS } from './keys';

const KEYPAD_CHARACTERS = new Map([
  ['KP_PLUS', '+'],
  ['KP_MULTIPLY', '*'],
]);

/** Every set of the held modifiers, as the start of a chord. The largest come first. */
function prefixesOf(isHeld: (key: string) => boolean): string[] {
  let prefixes = [''];
  for (const modifier of MODIFIERS) {
    if (isHeld(modifier) || isHeld(`R${modifier}`))
      prefixes = [...prefixes, ...prefixes.map((prefix) => `${prefix}${modifier}+`)];
  }
  const size = (prefix: string) => prefix.split('+').length;
  return prefixes.sort((a, b) => size(b) - size(a));
}

/**
 * The names whose bind a press of `key` may run, best first. A shifted character counts as a chord
 * with Shift, and comes last too, for a key that has no bind of its own.
 */
export function chordsFor(key: string, isHeld: (key: string) => boolean): string[] {
  const prefixes = prefixesOf(isHeld);
  const shifted = SHIFTED_CHARACTERS.get(key);
  const chords = prefixes.flatMap((prefix) =>
    shifted && prefix.includes('SHIFT+')
      ? [prefix + key, prefix.replace('SHIFT+', '') + shifted]
      : [prefix + key],
  );
  const character = shifted ?? KEYPAD_CHARACTERS.get(key);
  return character ? [...chords, ...prefixes.map((prefix) => prefix + character)] : chords;
}
