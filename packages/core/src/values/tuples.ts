import { cite } from '../syntax/quote';
import { toNumber } from './numbers';
import { ValueError } from './value-type';

const SHORT_HEX = /^#[\da-f]{3}$/;
const FULL_HEX = /^#[\da-f]{6}([\da-f]{2})?$/;

const isByte = (value: number) => Number.isInteger(value) && value >= 0 && value <= 255;

/** The pieces between commas or spaces. */
const partsOf = (text: string) => text.trim().split(/\s*,\s*|\s+/);

/** Mixed separators are refused, since the comma in `1,5 2` is most likely a decimal one. */
function numbersIn(text: string): number[] {
  const numbers = partsOf(text).map(toNumber);
  const commas = text.split(',').length - 1;
  if (!commas || commas === numbers.length - 1 || numbers.some(Number.isNaN)) return numbers;
  throw new ValueError(
    `takes numbers between spaces or between commas; ${cite(text)} mixes the two. Write a fraction with a dot.`,
  );
}

export function parseVector(text: string, size: number): readonly number[] {
  const parts = numbersIn(text);
  if (parts.length === size && !parts.some(Number.isNaN)) return Object.freeze(parts);
  const cause = parts.some(Number.isNaN) ? 'holds something else' : `has ${parts.length}`;
  throw new ValueError(`takes ${size} numbers; ${cite(text)} ${cause}.`);
}

/** How many words it takes to hold `size` numbers, be they apart, quoted or joined by commas. */
export function vectorWidth(words: readonly string[], size: number): number {
  let width = 0;
  for (let found = 0; found < size && width < words.length; width++) {
    found += partsOf(words[width]!).filter(Boolean).length;
  }
  return width;
}

/** Any spelling of a colour, as `#rrggbb` or `#rrggbbaa`. */
export function parseColor(text: string): string {
  const word = text.trim().toLowerCase();
  if (SHORT_HEX.test(word)) return word.replace(/\w/g, (digit) => digit + digit);
  if (FULL_HEX.test(word)) return word;
  const parts = numbersIn(word);
  if ((parts.length === 3 || parts.length === 4) && parts.every(isByte)) {
    return '#' + parts.map((part) => part.toString(16).padStart(2, '0')).join('');
  }
  throw new ValueError(
    `takes a colour as #rgb, #rrggbb[aa] or r g b [a] from 0 to 255, not ${cite(text)}.`,
  );
}

/** How many words a colour takes. A fourth number is its alpha, unless a later argument needs it. */
export function colorWidth(words: readonly string[], spare: number): number {
  if (words[0]!.startsWith('#')) return 1;
  const width = vectorWidth(words, 3);
  const hasAlpha = width === 3 && spare > 3 && !Number.isNaN(toNumber(words[3]!));
  return hasAlpha ? 4 : width;
}
