import { isName, quote } from './quote';
import { type IsRawLine, StatementReader } from './reader';

/** An argument, and how it was written. */
export interface Word {
  text: string;
  isQuoted: boolean;
}

/** The arguments in a statement's `raw`. */
export function readWords(raw: string): Word[] {
  const [, ...tokens] = new StatementReader(`name ${raw}`).next()!.tokens;
  return tokens.map(({ text, from, to }) => ({ text, isQuoted: to - from > text.length }));
}

/**
 * The statements that some words stand for. After a lone name, they are its arguments, and stay
 * whole. A name that takes a raw line would see the quotes, so it gets none.
 */
export function bodyOf([first, ...others]: readonly Word[], isRawLine?: IsRawLine): string {
  if (!first) return '';
  const areArguments = isName(first.text) && !isRawLine?.(first.text);
  const rest = others.map(({ text, isQuoted }) => (areArguments && isQuoted ? quote(text) : text));
  return [first.text, ...rest].join(' ');
}

/** DarkPlaces reads `\"` as a quote inside the text. Here it ends the text, so no word should touch it. */
export const seemsToEscapeQuote = (raw: string) =>
  /\\"\S/.test(raw) &&
  !raw.includes('$"') &&
  readWords(raw).some(({ text }) => text.endsWith('\\'));
