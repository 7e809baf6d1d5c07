export interface Token {
  /** The content, without its quotes. */
  text: string;
  from: number;
  to: number;
}

export interface Statement {
  /** Never empty: the name, then the arguments. */
  tokens: [Token, ...Token[]];
  /** The arguments as written. */
  raw: string;
  /** The line that the name is on, from 1. */
  line: number;
  /** Why an argument cannot be trusted. */
  problem?: string;
}

/** Says whether a name takes the whole rest of its line. */
export type IsRawLine = (name: string) => boolean;

const SPACES = /[\0-\t\v\f\x0e- \xa0\ufeff]*/y;
const BARE = /(?::\/\/|\/(?!\/)|[^\0- \xa0\ufeff;"“”/]){0,4096}/y;
const BARE_STEP = 4096;
const STRAIGHT = /"([^"\r\n]*)"?/y;
const CURLY = /[“”]([^"“”\r\n]*)["“”]?/y;
const JSON_STOP = /\\[^\r\n]|["\r\n]|$/g;
const REST_OF_LINE = /[^\r\n]*/y;

/**
 * Reads statements one at a time, because a statement may register the command that decides how
 * the next is read. It never throws, and its time is linear in the text.
 */
export class StatementReader {
  #at = 0;
  #line = 1;
  #lineIsBlank = true;
  #lastCommentEnd: number | undefined;
  readonly #text: string;

  constructor(text: string) {
    this.#text = text;
  }

  /** Whether only spaces, comments and separators remain. */
  done(): boolean {
    for (;;) {
      this.#skipSpaces();
      const char = this.#text[this.#at];
      if (char === ';') {
        this.#at++;
        this.#lineIsBlank = false;
      } else if (char === '\n' || char === '\r') {
        this.#at += this.#text.startsWith('\r\n', this.#at) ? 2 : 1;
        this.#line++;
        this.#lineIsBlank = true;
      } else if (this.#atLineComment() || (char === '#' && this.#lineIsBlank)) {
        this.#skip(REST_OF_LINE);
      } else return char === undefined;
    }
  }

  next(isRawLine?: IsRawLine): Statement | undefined {
    if (this.done()) return undefined;
    this.#lineIsBlank = false;
    const text = this.#text;
    const tokens: Token[] = [];
    const statement = { tokens, raw: '', line: this.#line } as Statement;
    do {
      const token = this.#readToken(statement);
      if (tokens.push(token) === 1 && isRawLine?.(token.text)) {
        this.#skip(SPACES);
        const from = this.#at;
        const rest = this.#take(REST_OF_LINE)[0]!.trimEnd();
        if (rest) tokens.push({ text: rest, from, to: from + rest.length });
      }
      this.#skipSpaces();
    } while (!';\r\n'.includes(text.charAt(this.#at)) && !this.#atLineComment());

    if (tokens[1]) statement.raw = text.slice(tokens[1].from, tokens.at(-1)!.to);
    return statement;
  }

  #readToken(statement: Statement): Token {
    const from = this.#at;
    const char = this.#text[from]!;
    if ('"“”'.includes(char)) {
      const text = this.#take(char === '"' ? STRAIGHT : CURLY)[1]!;
      return { text, from, to: this.#at };
    }
    if (this.#text.startsWith('$"', from)) {
      const text = this.#readJson();
      if (text !== undefined) return { text, from, to: this.#at };
      statement.problem = 'Text in $"…" must be a closed JSON string. Write a backslash as \\\\.';
    }
    // In steps, since one match over megabytes would overflow the regular expression's stack.
    while (this.#skip(BARE) >= BARE_STEP);
    return { text: this.#text.slice(from, this.#at), from, to: this.#at };
  }

  #readJson(): string | undefined {
    JSON_STOP.lastIndex = this.#at + 2;
    while (JSON_STOP.exec(this.#text)![0].length === 2);
    const end = JSON_STOP.lastIndex;
    try {
      const text = JSON.parse(this.#text.slice(this.#at + 1, end)) as string;
      this.#at = end;
      return text;
    } catch {
      return undefined;
    }
  }

  #skipSpaces() {
    const text = this.#text;
    for (;;) {
      this.#skip(SPACES);
      if (!text.startsWith('/*', this.#at)) return;
      if ((this.#lastCommentEnd ??= text.lastIndexOf('*/')) < this.#at + 2) return;
      const end = text.indexOf('*/', this.#at + 2) + 2;
      this.#line += text.slice(this.#at, end).split(/\r\n?|\n/).length - 1;
      this.#at = end;
    }
  }

  #atLineComment() {
    return this.#text.startsWith('//', this.#at);
  }

  /** Moves past a pattern that always matches, and says how far. */
  #skip(pattern: RegExp): number {
    const from = (pattern.lastIndex = this.#at);
    pattern.test(this.#text);
    return (this.#at = pattern.lastIndex) - from;
  }

  #take(pattern: RegExp): string[] {
    pattern.lastIndex = this.#at;
    const match = pattern.exec(this.#text)!;
    this.#at = pattern.lastIndex;
    return match;
  }
}

/** Every statement of a text. */
export function readStatements(text: string, isRawLine?: IsRawLine): Statement[] {
  const reader = new StatementReader(text);
  const statements = [];
  for (let next; (next = reader.next(isRawLine));) statements.push(next);
  return statements;
}

/** A line at the prompt without its one leading slash. A comment keeps its own. */
export const dropSlash = (line: string, put = '') => line.replace(/^(\s*)\/(?![/*])/, `$1${put}`);
