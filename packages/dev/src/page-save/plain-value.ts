import type { PlainValue } from '../save/messages.ts';

const FIELD = /^[xyzrgba]$/;
const MAX_NUMBERS = 4;

/** The value, if a literal can hold it: a bool, a finite number, a string, a vector or a colour's fields. */
export function toPlain(value: unknown): PlainValue | undefined {
  if (typeof value === 'boolean' || typeof value === 'string') return value;
  if (typeof value === 'number') return Number.isFinite(value) ? value : undefined;
  if (typeof value !== 'object' || !value) return undefined;
  const numbers = Object.values(value);
  if (!numbers.length || numbers.length > MAX_NUMBERS || !numbers.every(Number.isFinite))
    return undefined;
  if (Array.isArray(value)) return numbers;
  return Object.keys(value).every((key) => FIELD.test(key)) ? { ...value } : undefined;
}

export const isSame = (a: unknown, b: unknown) =>
  JSON.stringify(toPlain(a)) === JSON.stringify(toPlain(b));
