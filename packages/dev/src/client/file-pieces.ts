/** As JSON. The rest of a message's 256 Ki characters is for its frame and the file's name. */
const MAX_PIECE = 250 * 1024;
const LINE = /[^\r\n]*(?:\r\n?|\n)|[^\r\n]+/g;
/** A comment that limits the authority of all that follows it. */
const AUTHOR_MARK = /^[ \t\ufeff]*\/\/ tilde:author \w+/;

/** Whole lines of a file. */
export interface Piece {
  text: string;
  /** What to add to a line's number in the piece, for its number in the file. */
  lineOffset: number;
}

export const fitsInMessage = (text: string) =>
  text.length <= MAX_PIECE && JSON.stringify(text).length <= MAX_PIECE;

/**
 * The lines, but joined where a block comment may span them. Only the game knows which `/*` opens
 * one, since that depends on its commands, so each is taken to.
 */
function* unbreakableRuns(text: string) {
  const lastCommentEnd = text.lastIndexOf('*/');
  let lines: string[] = [];
  let mayBeInComment = false;
  for (const { 0: line, index } of text.matchAll(LINE)) {
    const opens = line.lastIndexOf('/*');
    if (opens >= 0) mayBeInComment = !line.includes('*/', opens + 2);
    else if (line.includes('*/')) mayBeInComment = false;
    lines.push(line);
    if (mayBeInComment && lastCommentEnd >= index + line.length) continue;
    yield lines;
    lines = [];
  }
}

/** Cuts a file into pieces that each fit a message, never inside a statement. Throws if it cannot. */
export function piecesOf(name: string, text: string): Piece[] {
  const pieces: Piece[] = [];
  const marks = new Set<string>();
  let room = 0;
  let linesBefore = 0;
  for (const lines of unbreakableRuns(text)) {
    const run = lines.join('');
    const length = JSON.stringify(run).length;
    if (length > MAX_PIECE)
      throw new Error(
        `${name}:${linesBefore + 1}: This line or comment is too long for a game that takes no uploads. Nothing was run.`,
      );
    if (length > room) {
      pieces.push({ text: [...marks].join(''), lineOffset: linesBefore - marks.size });
      room = MAX_PIECE;
    }
    pieces.at(-1)!.text += run;
    room -= length;
    linesBefore += lines.length;
    for (const line of lines) {
      const mark = AUTHOR_MARK.exec(line);
      if (mark) marks.add(`${mark[0].trim()}\n`);
    }
  }
  return pieces;
}
