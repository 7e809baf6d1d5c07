import { AsyncFunction, compiles, isExpression } from './engine';
import { splitStatements, type Statement } from './statements';
import { isWord, readTokens, type Token } from './tokens';
import type { Declaration } from './variables';

/** Code in which every declaration at the top level is a `var`. */
interface Rewritten {
  /** With `awaits`, the body of an async function that returns the last value. Otherwise, for `eval`. */
  body: string;
  declared: Declaration[];
  awaits: boolean;
}

type Kind = 'let' | 'const' | 'class' | 'function' | 'other';

const DECLARING = ['var', 'let', 'const', 'class', 'function'];

const has = (tokens: Token[], word: string) => tokens.some(({ value }) => value === word);

function kindOf({ tokens: [first, second] }: Statement): Kind {
  const word = first!.value;
  if (word === 'const' || word === 'class' || word === 'function') return word;
  if (word === 'async' && second?.value === 'function') return 'function';
  const hasTarget = isWord(second) || second?.value === '[' || second?.value === '{';
  return word === 'let' && hasTarget ? word : 'other';
}

/** The name of a function or a class. */
function nameOf({ tokens }: Statement): string {
  const keyword = tokens.findIndex(({ value }) => value === 'function' || value === 'class');
  return tokens.slice(keyword + 1).find(isWord)!.value;
}

/** A statement declares a name, in a pattern of any shape, just if a `let` of that name clashes with it. */
function namesBoundBy({ text, tokens }: Statement): string[] {
  const words = new Set(tokens.filter(isWord).map(({ value }) => value));
  return [...words].filter((word) => compiles(`let ${word};`) && !compiles(`let ${word};${text}`));
}

function declarationsOf(statement: Statement): Declaration[] {
  const kind = kindOf(statement);
  if (kind === 'function' || kind === 'class') return [{ name: nameOf(statement), kind: 'let' }];
  if (kind !== 'other') return namesBoundBy(statement).map((name) => ({ name, kind }));
  // A `var` may stand in a block or a loop.
  const names = has(statement.tokens, 'var') ? namesBoundBy(statement) : [];
  return names.map((name) => ({ name, kind: 'var' }));
}

/** A `let` or a `const` as a `var`. A name with no value is given one, since `let a` empties an earlier `a`. */
function listAsVar({ text, tokens }: Statement): string {
  const pieces = tokens.slice(1).map((token, before) => {
    const previous = tokens[before]!;
    const isTarget = token.depth === 0 && isWord(token) && (before === 0 || previous.value === ',');
    const isBare = isTarget && tokens[before + 2]?.value !== '=';
    const piece = text.slice(previous.to - tokens[0]!.from, token.to - tokens[0]!.from);
    return isBare ? `${piece} = void 0` : piece;
  });
  return `var${pieces.join('')}`;
}

function withVar(statement: Statement): string {
  const kind = kindOf(statement);
  if (kind === 'other') return statement.text;
  if (kind === 'let' || kind === 'const') return listAsVar(statement);
  return `var ${nameOf(statement)} = ${statement.text}`;
}

function returning(statement: Statement): string {
  const code = statement.text.replace(/;$/, '');
  const hasValue = kindOf(statement) === 'other' && !code.startsWith('{') && isExpression(code);
  return hasValue ? `return (${code}\n)` : withVar(statement);
}

/** As in devtools, `{ a: 1 }` is an object and not a block. */
const isObject = (code: string, tokens: Token[]) =>
  tokens[0]?.value === '{' && tokens.at(-1)!.value === '}' && isExpression(code);

/** Prepares a line so that its variables can be kept, and it can `await`. Throws the engine's own syntax errors. */
export function rewrite(code: string): Rewritten {
  const tokens = readTokens(code);
  const awaits = has(tokens, 'await');
  if (isObject(code, tokens))
    return { body: `${awaits ? 'return ' : ''}(${code}\n)`, declared: [], awaits };
  if (!awaits && !DECLARING.some((word) => has(tokens, word)))
    return { body: code, declared: [], awaits };
  // Without a name, a function or a class is no statement, but it is a value.
  if (!compiles(code) && isExpression(code)) return rewrite(`(${code}\n)`);

  new AsyncFunction(code);
  const statements = splitStatements(code, tokens);
  const isHoisted = (statement: Statement) => kindOf(statement) === 'function';
  const ordered = [...statements.filter(isHoisted), ...statements.filter((s) => !isHoisted(s))];
  const texts = ordered.map((statement) =>
    awaits && statement === ordered.at(-1) ? returning(statement) : withVar(statement),
  );
  const declared = ordered.flatMap(declarationsOf);
  // A `var` of strict code stays in its `eval`. After a semicolon, "use strict" is only a string.
  return { body: `${declared.length ? ';' : ''}${texts.join(';\n')}`, declared, awaits };
}
