import type { CodeCompletion } from '@tilde-console/core';
import { findProperty, listProperties } from './properties';
import { isWord, readTokens, type Token } from './tokens';

const NAME = /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u;
const REST_OF_NAME = /^[\p{ID_Continue}$]*/u;
/** A string without escapes, or an index. */
const PLAIN_KEY = /^(?:(['"])([^\\]*)\1|(\d+))$/;
/** After these comes a new name, which nothing can suggest. */
const NAMING = ['var', 'let', 'const', 'class', 'function'];
/** Put at the caret, it ends a name there, unless the caret is in a string or a comment. */
const CARET = '$';

const isDot = (token: Token | undefined) => token?.value === '.' || token?.value === '?.';

/** The keys of the path that ends just before `end`, such as `a.b[0]['c']`. Nothing, if it starts with a call or a literal. */
function pathBefore(tokens: Token[], end: number): string[] | undefined {
  const keys: string[] = [];
  let at = end - 1;
  for (;;) {
    const token = tokens[at];
    if (isWord(token)) {
      keys.unshift(token!.value);
      if (!isDot(tokens[at - 1])) return keys;
      at -= 2;
      continue;
    }
    const isIndex = token?.value === ']' && tokens[at - 2]?.value === '[';
    const key = isIndex && PLAIN_KEY.exec(tokens[at - 1]!.value);
    if (!key) return undefined;
    keys.unshift(key[2] ?? key[3]!);
    at -= tokens[at - 3]?.value === '?.' ? 4 : 3;
  }
}

/** What a path leads to, as a list of one. A getter on the way leads nowhere. */
function follow(roots: unknown[], path: string[]): unknown[] {
  return path.reduce((values, key) => [findProperty(values, key)?.value], roots);
}

function describe(property: PropertyDescriptor): string {
  if (!('value' in property)) return 'getter';
  return property.value === null ? 'null' : typeof property.value;
}

/** The values whose properties may be meant by the last token. */
function holdersFor(tokens: Token[], scopes: object[]): unknown[] {
  const previous = tokens.at(-2);
  const roots = [...scopes, globalThis];
  if (isDot(previous)) {
    const path = pathBefore(tokens, tokens.length - 2);
    return path ? follow(roots, path) : [];
  }
  if (previous && NAMING.includes(previous.value)) return [];
  if (tokens.at(-1)!.value !== CARET) return roots;
  // Before the first letter, the page's thousand globals would only be in the way.
  return previous ? [] : scopes;
}

/** Suggests for the name at the caret, and runs none of the game's code. `scopes` hold the variables, innermost first. */
export function completeCode(
  code: string,
  caret: number,
  scopes: object[],
): CodeCompletion | undefined {
  const tokens = readTokens(code.slice(0, caret) + CARET);
  const word = tokens.at(-1);
  if (!word || !isWord(word) || word.to <= caret) return undefined;

  const isMember = isDot(tokens.at(-2));
  const candidates = [...listProperties(holdersFor(tokens, scopes))]
    .filter(([name]) => NAME.test(name) && (isMember || !Object.hasOwn(Object.prototype, name)))
    .map(([label, property]) => ({ label, help: describe(property) }));
  const to = caret + REST_OF_NAME.exec(code.slice(caret))![0].length;
  return { from: word.from, to, candidates };
}
