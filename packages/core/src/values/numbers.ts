import { cite } from '../syntax/quote';
import { ValueError } from './value-type';

/** With the `f` that a number copied from C may end in. */
const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?f?$/i;
const HEX = /^([+-]?)(0x[\da-f]+)$/i;

function readNumber(word: string): number {
  if (DECIMAL.test(word)) return parseFloat(word);
  const [, sign, digits] = HEX.exec(word) ?? [];
  return sign === '-' ? -Number(digits) : Number(digits);
}

/** The finite number that a word stands for, else NaN. */
export function toNumber(word: string): number {
  const value = readNumber(word);
  // Adding zero turns -0, which would print as 0 and not read back, into 0.
  return Number.isFinite(value) ? value + 0 : NaN;
}

export function parseNumber(text: string): number {
  const word = text.trim();
  const value = toNumber(word);
  if (!Number.isNaN(value)) return value;
  const dotted = word.replace(',', '.');
  throw new ValueError(
    Number.isNaN(toNumber(dotted))
      ? `takes a number; ${cite(text)} is not one.`
      : `takes a number; ${cite(text)} has a comma. Try ${dotted}.`,
  );
}

export function parseInteger(text: string): number {
  const value = parseNumber(text);
  if (Number.isSafeInteger(value)) return value;
  throw new ValueError(
    `takes a whole number; ${cite(text)} ${value % 1 ? 'has a fraction' : 'is too large'}.`,
  );
}

export function parseBool(text: string): boolean {
  const word = text.trim();
  if (/^(true|on|yes)$/i.test(word)) return true;
  if (/^(false|off|no)$/i.test(word)) return false;
  const value = toNumber(word);
  if (Number.isInteger(value)) return value !== 0;
  throw new ValueError(`takes 1 or 0 (or on, off, true, false, yes, no), not ${cite(text)}.`);
}

/** A range in words, such as `0 to 2000` or `at least 1`. */
export function describeRange({ min, max }: { min?: number; max?: number }): string {
  if (min === undefined) return max === undefined ? '' : `at most ${max}`;
  return max === undefined ? `at least ${min}` : `${min} to ${max}`;
}

/** The nearest number within a range. */
export const clamp = (value: number, { min = -Infinity, max = Infinity }) =>
  Math.min(max, Math.max(min, value));
