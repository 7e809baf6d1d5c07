import { compiles } from './engine';
import type { Token } from './tokens';

/** A statement at the top level of a text. */
export interface Statement {
  text: string;
  tokens: Token[];
}

/** What can begin a statement, but goes on with an expression that stands before it. */
const GOES_ON = /^([([`/]|[+-]$)/;

/** Splits code that is known to compile. The tokens say where a statement may end, and the engine whether it does. */
export function splitStatements(code: string, tokens: Token[]): Statement[] {
  const statements: Statement[] = [];
  let start = 0;

  function endsBetween(text: string, last: Token, next: Token): boolean {
    const mayEnd = last.value === ';' || last.value === '}' || next.startsLine;
    if (next.depth > 0 || !mayEnd || !compiles(text)) return false;
    if (GOES_ON.test(next.value) && compiles(`${text} * 0`)) return false;
    // Alone, `let` compiles as the name of a variable.
    if (text === 'let') return false;
    return compiles(code.slice(next.from));
  }

  tokens.forEach((last, index) => {
    const text = code.slice(tokens[start]!.from, last.to);
    const next = tokens[index + 1];
    if (next && !endsBetween(text, last, next)) return;
    if (text !== ';') statements.push({ text, tokens: tokens.slice(start, index + 1) });
    start = index + 1;
  });
  return statements;
}
