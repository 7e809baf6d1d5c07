import { quote } from '../syntax/quote';
import { dropSlash, readStatements } from '../syntax/reader';

/** What stands in for a PROTECTED value. */
export const MASK = '***';

/** Hides what follows a PROTECTED name, wherever a statement mentions one. */
export function createSecrets() {
  /** A name stays here after it is disposed of, since its value outlives it. */
  const names = new Set<string>();

  function maskWords(words: readonly string[]): string[] {
    // These only talk about a name.
    if (/^(echo|find|help)$/i.test(words[0]!)) return [...words];
    const secret = words.findIndex((word) => names.has(word.toLowerCase()));
    return words.map((word, index) => {
      if (secret >= 0 && index > secret) return MASK;
      return /[\s"“”]/.test(word) ? mask(word) : word;
    });
  }

  /** Gives the same text back if it holds no secret. */
  function mask(text: string): string {
    if (!names.size) return text;
    let masked = '';
    let at = 0;
    for (const { tokens } of readStatements(text)) {
      if (tokens[0].text === text) break;
      maskWords(tokens.map((token) => token.text)).forEach((word, index) => {
        const token = tokens[index]!;
        if (word === token.text) return;
        masked += text.slice(at, token.from) + quote(word);
        // A `//` in the middle of a secret was not meant as a comment.
        at = token.to + (/^\/\/.*/.exec(text.slice(token.to))?.[0].length ?? 0);
      });
    }
    return masked + text.slice(at);
  }

  const heldIn = (text: string) => mask(text) !== text;
  /** For a line as it is typed at a prompt. */
  const heldInLine = (line: string) => heldIn(dropSlash(line));
  return { names, mask, maskWords, heldIn, heldInLine };
}
export type Secrets = ReturnType<typeof createSecrets>;
