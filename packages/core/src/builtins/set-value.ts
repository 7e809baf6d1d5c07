import type { Word } from '../syntax/words';
import { toNumber } from '../values/numbers';
import type { ValueType } from '../values/value-type';

/** Quake 2's mark of user or server info. */
const INFO_FLAG = /^[us]$/;
/** A DarkPlaces description is a phrase, or empty. One word could as well be part of the value. */
const DESCRIPTION = /\s|^$/;

const AMBIGUOUS =
  'Both words were taken as the value. Quake 2 and DarkPlaces take only the first: put the whole value in quotes.';

function accepts(type: ValueType<unknown>, text: string): boolean {
  try {
    type.parse(text);
    return true;
  } catch {
    return false;
  }
}

/**
 * The value in the words after `set <name>`. Quake III joins them all, while in Quake 2 and
 * DarkPlaces a second word is a note about the cvar. They are joined unless it is plainly a note.
 */
export function valueToSet(
  words: readonly Word[],
  type: ValueType<unknown>,
  warn: (text: string) => void,
): string {
  const joined = words.map(({ text }) => text).join(' ');
  if (words.length !== 2) return joined;
  const [value, note] = words as [Word, Word];
  const isFlag = INFO_FLAG.test(note.text);
  if (!(isFlag || note.isQuoted) || !accepts(type, value.text)) return joined;
  if (!accepts(type, joined)) return value.text;

  const isWhole = value.isQuoted || !Number.isNaN(toNumber(value.text));
  if (isWhole && (isFlag || DESCRIPTION.test(note.text))) return value.text;
  warn(AMBIGUOUS);
  return joined;
}
