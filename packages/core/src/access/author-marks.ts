import { type Author, leastTrusted } from './actor';

// A file may live anywhere, so its authors are named in its own text. A mark is a comment: no alias
// can displace it and no listener can refuse it. It can only lower authority, so forging one gains nothing.
const MARK = '// tilde:author ';
const MARK_LINE = /(?:^|[\r\n])[ \t\ufeff]*\/\/ tilde:author (cheat|support|player)\b/g;

/** From the most trusted down, since a mark holds for all that follows it. */
const SECTION_ORDER = [undefined, 'cheat', 'support', 'player'] as const;

export interface AuthoredLine {
  text: string;
  author?: Author;
}

/** From the offset `from` on, a text is by `author`. */
export interface AuthorMark {
  from: number;
  author: Author;
}

/** The text of a cfg in which no line has more authority than its author, or than `writer`. */
export function joinAuthored(lines: readonly AuthoredLine[], writer: Author | undefined): string {
  const sections = SECTION_ORDER.flatMap((author) => {
    const texts = lines
      .filter((line) => leastTrusted(line.author, writer) === author)
      .map((line) => line.text);
    return author && texts.length ? [MARK + author, ...texts] : texts;
  });
  return sections.map((line) => `${line}\n`).join('');
}

/** The first mark of each author in a text. */
export function findAuthorMarks(text: string): AuthorMark[] {
  if (!text.includes(MARK)) return [];
  const marks: AuthorMark[] = [];
  for (const match of text.matchAll(MARK_LINE)) {
    const author = match[1] as Author;
    if (!marks.some((mark) => mark.author === author)) marks.push({ from: match.index, author });
  }
  return marks;
}
