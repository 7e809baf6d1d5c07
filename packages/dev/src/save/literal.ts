import { type Node, stringOf, unwrap } from '../source/nodes.ts';
import type { Script } from '../source/scripts.ts';
import type { PlainValue } from './messages.ts';

export type Scalar = boolean | number | string;

/** One number, string or bool in a file. */
export interface Token {
  value: Scalar;
  spelling: string;
  start: number;
}

/** A default that is spelt out: one token, or a vector's numbers. */
export interface Literal {
  isVector: boolean;
  tokens: Token[];
}

export interface Edit {
  token: Token;
  spelling: string;
}

const RADIXES: Record<string, number> = { x: 16, o: 8, b: 2 };
const ESCAPES: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t', '\\': '\\\\' };
/** What cannot be seen, what ends a line, and a "<" that would mean something to the page around a script. */
const UNSAFE = /[\\\p{C}\p{Zl}\p{Zp}]|<(?=!--|\/?script)/giu;
const NOT_ASCII = /[^ -~]/gu;

function scalarOf(node: Node, spelling: string): Scalar | undefined {
  if (node.type === 'UnaryExpression' && /^[+-]\s*[\d.]/.test(spelling)) {
    const { argument, operator } = node;
    if (argument.type !== 'Literal' || typeof argument.value !== 'number') return undefined;
    return operator === '-' ? -argument.value : argument.value;
  }
  const value = node.type === 'Literal' ? node.value : undefined;
  return typeof value === 'number' || typeof value === 'boolean' ? value : stringOf(node);
}

function tokenOf(given: Node, { code, offset }: Script): Token | undefined {
  const node = unwrap(given);
  const spelling = code.slice(node.start, node.end);
  const value = scalarOf(node, spelling);
  return value === undefined ? undefined : { value, spelling, start: offset + node.start };
}

/** `undefined` for an expression that is computed. */
export function readLiteral(given: Node, script: Script): Literal | undefined {
  const node = unwrap(given);
  if (node.type !== 'ArrayExpression') {
    const token = tokenOf(node, script);
    return token && { isVector: false, tokens: [token] };
  }
  const tokens = node.elements
    .map((element) => element && tokenOf(element, script))
    .filter((token) => !!token)
    .filter((token) => typeof token.value === 'number');
  return tokens.length === node.elements.length ? { isVector: true, tokens } : undefined;
}

/** A value as one scalar for each of a literal's tokens, if it is of the same kind. */
export function scalarsFor(literal: Literal, value: PlainValue | undefined): Scalar[] | undefined {
  const parts: unknown[] = literal.isVector && Array.isArray(value) ? value : [value];
  const fits =
    literal.isVector === Array.isArray(value) &&
    parts.length === literal.tokens.length &&
    literal.tokens.every((token, index) => typeof parts[index] === typeof token.value);
  return fits ? (parts as Scalar[]) : undefined;
}

/** In the radix, the width and the letter case of the number that it replaces, where it can be. */
function spellNumber(value: number, like: string): string {
  const [, mark, digits = ''] = /0([xob])(\w+)$/i.exec(like) ?? [];
  if (!mark || !Number.isSafeInteger(value)) return String(value);
  const own = Math.abs(value)
    .toString(RADIXES[mark.toLowerCase()])
    .padStart(digits.replaceAll('_', '').length, '0');
  return `${value < 0 ? '-' : ''}0${mark}${/[A-F]/.test(digits) ? own.toUpperCase() : own}`;
}

function escape(character: string): string {
  const toUnit = (unit: string) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return ESCAPES[character] ?? character.split('').map(toUnit).join('');
}

function spellString(value: string, like: string, asciiOnly: boolean): string {
  const mark = /^["`]/.exec(like)?.[0] ?? "'";
  const closers = mark === '`' ? /`|\$(?=\{)/g : new RegExp(mark, 'g');
  const body = value.replace(UNSAFE, escape).replace(closers, '\\$&');
  return mark + (asciiOnly ? body.replace(NOT_ASCII, escape) : body) + mark;
}

/** A value as code, in the style of the code that it replaces. */
export function spell(value: PlainValue, like = '', asciiOnly = false): string {
  if (typeof value === 'string') return spellString(value, like, asciiOnly);
  if (typeof value === 'number') return spellNumber(value, like);
  if (typeof value === 'boolean') return String(value);
  if (Array.isArray(value)) return `[${value.join(', ')}]`;
  const fields = Object.entries(value).map(([field, number]) => `${field}: ${number}`);
  return `{ ${fields.join(', ')} }`;
}

/** What gives a literal these values. A token that has its value already keeps its spelling. */
export function editsFor({ tokens }: Literal, values: Scalar[], asciiOnly: boolean): Edit[] {
  return tokens.map((token, index) => {
    const value = values[index]!;
    const isSame = value === token.value;
    return { token, spelling: isSame ? token.spelling : spell(value, token.spelling, asciiOnly) };
  });
}
