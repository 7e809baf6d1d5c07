import type { CommandOutput } from '../commands/command';
import type { IsRawLine } from '../syntax/reader';
import { bodyOf, readWords, seemsToEscapeQuote, type Word } from '../syntax/words';

/** The words after a command's first argument, which it is to keep. Warns if they may be misread. */
export function wordsToKeep(out: CommandOutput): Word[] {
  if (seemsToEscapeQuote(out.raw))
    out.warn(
      'A backslash does not escape a quote here. If it should, put $ before the first quote.',
    );
  return readWords(out.raw).slice(1);
}

/** The same as statements, for a bind, an alias or a timer. */
export const bodyToKeep = (out: CommandOutput, isRawLine?: IsRawLine) =>
  bodyOf(wordsToKeep(out), isRawLine);
