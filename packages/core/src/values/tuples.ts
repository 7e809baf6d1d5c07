import { cite } from '../syntax/quote';
import { toNumber } from './numbers';
import { ValueError } from './value-type';

const partsOf = (text: string) => text.trim().split(/\s*,\s*|\s+/);

export function parseVector(text: string, size: number): readonly number[] {
  const parts = partsOf(text).map(toNumber);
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

export function parseColor(text: string): string {
  const word = text.trim().toLowerCase();
  if (/^#[\da-f]{3}$/.test(word)) return word.replace(/\w/g, '$&$&');
  if (/^#[\da-f]{6}([\da-f]{2})?$/.test(word)) return word;
  const parts = partsOf(word).map(toNumber);
  if ((parts.length === 3 || parts.length === 4) && parts.every((part) => part === (part & 255))) {
    return '#' + parts.map((part) => part.toString(16).padStart(2, '0')).join('');
  }
  throw new ValueError(
    `takes a colour as #rgb, #rrggbb[aa] or r g b [a] from 0 to 255, not ${cite(text)}.`,
  );
}

export function colorWidth(words: readonly string[], spare: number): number {
  if (words[0]!.startsWith('#')) return 1;
  const width = vectorWidth(words, 3);
  return width === 3 && spare > 3 && !Number.isNaN(toNumber(words[3]!)) ? 4 : width;
}
