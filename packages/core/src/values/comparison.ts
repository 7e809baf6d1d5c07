import { cite } from '../syntax/quote';
import { isSameValue } from './host-type';
import { parseNumber, toNumber } from './numbers';
import { ValueError, type ValueType } from './value-type';

/** What a watch shows is close, as is what went through a 32-bit float. */
const CLOSE = { absolute: 0.001, relative: 1e-6 };

const isEqual = (found: number, wanted: number) => found === wanted || Object.is(found, wanted);

function isClose(found: number, wanted: number): boolean {
  if (!Number.isFinite(wanted)) return isEqual(found, wanted);
  return Math.abs(found - wanted) <= Math.max(CLOSE.absolute, CLOSE.relative * Math.abs(wanted));
}

const TESTS = {
  '==': isEqual,
  '!=': (found, wanted) => !isEqual(found, wanted),
  '<': (found, wanted) => found < wanted,
  '<=': (found, wanted) => found <= wanted,
  '>': (found, wanted) => found > wanted,
  '>=': (found, wanted) => found >= wanted,
  '~=': isClose,
} satisfies Record<string, (found: number, wanted: number) => boolean>;

export type Operator = keyof typeof TESTS;
export const OPERATORS = Object.keys(TESTS) as Operator[];
export const isOperator = (word: string): word is Operator => Object.hasOwn(TESTS, word);

const isEquality = (op: Operator) => op === '==' || op === '!=';

/** Nobody may set a value to these, but a game can arrive at them. */
const NOT_FINITE = /^(-?Infinity|NaN)$/;
const readNumber = (text: string) => (NOT_FINITE.test(text) ? Number(text) : parseNumber(text));
const isNumber = (text: string) => NOT_FINITE.test(text) || !Number.isNaN(toNumber(text));

/** Whether a cvar's value stands to `text` as `op` says. Throws a `ValueError` if they cannot be compared. */
export function compareTyped(type: ValueType<unknown>, value: unknown, op: Operator, text: string) {
  const isNumeric = type.name === 'int' || type.name === 'float';
  if (typeof value === 'number' && (isNumeric || !isEquality(op)))
    return TESTS[op](value, readNumber(text));
  if (isEquality(op)) return isSameValue(type, value, type.parse(text)) === (op === '==');
  if (op !== '~=' || !type.name.startsWith('vec'))
    throw new ValueError(`is not a number, so ${cite(op)} cannot compare it. Use == or !=.`);
  const partsOf = (vector: unknown) => type.format(vector).split(' ').map(Number);
  const wanted = partsOf(type.parse(text));
  return partsOf(value).every((part, index) => isClose(part, wanted[index]!));
}

/** A value that has no type, with nothing rounded or cut. */
export const exactText = (value: unknown): string =>
  String(typeof value === 'object' ? JSON.stringify(value) : value);

/** The same for a watch's value, which may be of another kind each time that it is read. */
export function compareUntyped(value: unknown, op: Operator, text: string): boolean {
  if (!isEquality(op)) {
    const wanted = readNumber(text);
    return ['number', 'bigint'].includes(typeof value) && TESTS[op](Number(value), wanted);
  }
  if (typeof value === 'number' && isNumber(text)) return TESTS[op](value, readNumber(text));
  const isSameBit = typeof value === 'boolean' && text === String(Number(value));
  return (isSameBit || exactText(value) === text) === (op === '==');
}
