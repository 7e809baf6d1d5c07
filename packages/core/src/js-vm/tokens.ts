import jsTokens, { type Token as Lexeme } from 'js-tokens';

/** A word, sign or literal of JavaScript. */
export interface Token {
  type: Lexeme['type'];
  value: string;
  from: number;
  to: number;
  /** How many brackets and templates it is inside. A bracket is not inside itself. */
  depth: number;
  startsLine: boolean;
}

const BLANK = /Comment|WhiteSpace|LineTerminator/;
const LINE_BREAK = /[\n\r\u2028\u2029]/;

const opens = ({ type, value }: Lexeme) => type === 'TemplateHead' || /^[([{]$/.test(value);
const closes = ({ type, value }: Lexeme) => type === 'TemplateTail' || /^[)\]}]$/.test(value);

/** The tokens of any text, finished or not, without its spaces and comments. */
export function readTokens(code: string): Token[] {
  const tokens: Token[] = [];
  let to = 0;
  let depth = 0;
  let startsLine = true;
  for (const lexeme of jsTokens(code)) {
    const { type, value } = lexeme;
    const from = to;
    to += value.length;
    if (BLANK.test(type)) {
      startsLine ||= LINE_BREAK.test(value);
      continue;
    }
    if (closes(lexeme)) depth--;
    tokens.push({ type, value, from, to, depth, startsLine });
    if (opens(lexeme)) depth++;
    startsLine = false;
  }
  return tokens;
}

/** Whether it is a name or a keyword. */
export const isWord = (token: Token | undefined): boolean => token?.type === 'IdentifierName';
