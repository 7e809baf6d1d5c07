import { ownCopy } from '../platform/strings';

/** A word or a quoted text, and where it stands in the source. */
export interface Token {
  /** The content, without its quotes. */
  text: string;
  from: number;
  to: number;
}

/** A name and its arguments. Its strings do not hold the source alive, so they may be kept. */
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

/** Spaces and control characters, but no line break. */
const SPACES = /[\0-\t\v\f\x0e- \xa0\ufeff]*/y;
/** A word is read in steps, since one match over megabytes would overflow the engine's stack. */
const BARE_STEP = 4096;
/** Anything but a space, a separator, a quote or `//`. The `://` of a URL is no comment. */
const BARE_CHARACTER = /:\/\/|\/(?!\/)|[^\0- \xa0\ufeff;"“”/]/;
const BARE = new RegExp(`(?:${BARE_CHARACTER.source}){0,${BARE_STEP}}`, 'y');
const STRAIGHT_QUOTED = /"([^"\r\n]*)"?/y;
const CURLY_QUOTED = /[“”]([^"“”\r\n]*)["“”]?/y;
/** An escape, which is passed over, or else what ends a JSON string. */
const JSON_STOP = /\\[^\r\n]|["\r\n]|$/g;
const REST_OF_LINE = /[^\r\n]*/y;

const BROKEN_JSON = 'Text in $"…" must be a closed JSON string. Write a backslash as \\\\.';

/**
 * Reads statements one at a time, because a statement may register the command that decides how
 * the next is read. It never throws, and its time is linear in the text.
 */
export class StatementReader {
  #at = 0;
  #line = 1;
  #lineIsBlank = true;
  #sawBrokenJson = false;
  /** Where the text's last block comment could end. Found once, to keep the time linear. */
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
    this.#sawBrokenJson = false;
    const statement: Statement = { tokens: [this.#readToken()], raw: '', line: this.#line };
    const { tokens } = statement;
    if (isRawLine?.(tokens[0].text)) tokens.push(...this.#readRestOfLine());
    this.#skipSpaces();
    while (!this.#atStatementEnd()) {
      tokens.push(this.#readToken());
      this.#skipSpaces();
    }

    if (tokens[1]) statement.raw = ownCopy(this.#text.slice(tokens[1].from, tokens.at(-1)!.to));
    if (this.#sawBrokenJson) statement.problem = BROKEN_JSON;
    return statement;
  }

  /** One token, or none if the rest is blank. */
  #readRestOfLine(): Token[] {
    this.#skip(SPACES);
    const from = this.#at;
    const rest = this.#take(REST_OF_LINE)[0]!.trimEnd();
    return rest ? [{ text: ownCopy(rest), from, to: from + rest.length }] : [];
  }

  #readToken(): Token {
    const from = this.#at;
    const text = ownCopy(this.#readContent());
    return { text, from, to: this.#at };
  }

  #readContent(): string {
    const from = this.#at;
    const char = this.#text[from];
    if (char === '"') return this.#take(STRAIGHT_QUOTED)[1]!;
    if (char === '“' || char === '”') return this.#take(CURLY_QUOTED)[1]!;
    if (this.#text.startsWith('$"', from)) {
      const text = this.#readJson();
      if (text !== undefined) return text;
      this.#sawBrokenJson = true;
    }
    let stepLength = BARE_STEP;
    while (stepLength >= BARE_STEP) stepLength = this.#skip(BARE);
    return this.#text.slice(from, this.#at);
  }

  #readJson(): string | undefined {
    JSON_STOP.lastIndex = this.#at + 2;
    let atEscape = true;
    while (atEscape) atEscape = JSON_STOP.exec(this.#text)![0].startsWith('\\');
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
      this.#lastCommentEnd ??= text.lastIndexOf('*/');
      // A comment that is never closed is a word.
      if (this.#lastCommentEnd < this.#at + 2) return;
      const end = text.indexOf('*/', this.#at + 2) + 2;
      this.#line += text.slice(this.#at, end).split(/\r\n?|\n/).length - 1;
      this.#at = end;
    }
  }

  #atStatementEnd() {
    const char = this.#text[this.#at];
    return char === undefined || ';\r\n'.includes(char) || this.#atLineComment();
  }

  #atLineComment() {
    return this.#text.startsWith('//', this.#at);
  }

  /** Moves past a pattern that always matches, and says how far. */
  #skip(pattern: RegExp): number {
    const from = this.#at;
    pattern.lastIndex = from;
    pattern.test(this.#text);
    this.#at = pattern.lastIndex;
    return this.#at - from;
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
  const statements: Statement[] = [];
  while (!reader.done()) statements.push(reader.next(isRawLine)!);
  return statements;
}

/** A line at the prompt with its one leading slash dropped, or replaced. A comment keeps its own. */
export const dropSlash = (line: string, replacement = '') =>
  line.replace(/^(\s*)\/(?![/*])/, `$1${replacement}`);
