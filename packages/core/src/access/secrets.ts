import { quote } from '../syntax/quote';
import { dropSlash, readStatements } from '../syntax/reader';

/** What stands in for a PROTECTED value. */
export const MASK = '***';

/** What sets a second word apart from a first. Text without it gives no name a value. */
const WORD_BREAK = /[\s\0-\x1f"“”]/;
const TALKS_ABOUT_NAMES = /^(echo|find|help)$/i;
const MAX_REMEMBERED = 256;
const COMMENT = /\/\/.*/y;

interface Masking {
  /** Whether a statement with this first word is looked at. */
  looksAt?(name: string): boolean;
  /** Hears each word that is hidden. */
  onHidden?(word: string): void;
}

interface KnownNames {
  has(key: string): boolean;
  isProtectedTarget(name: string, firstArgument: string): boolean;
}

/** Hides what follows a PROTECTED name, or a command's PROTECTED target, wherever a statement mentions one. */
export function createSecrets(known: KnownNames) {
  // A name stays after it is disposed of, since its value outlives it.
  const names = new Set<string>();
  const rawLineNames = new Set<string>();
  const remembered = new Set<string>();
  const listeners: ((key: string) => void)[] = [];

  const has = (name: string) => names.has(name.toLowerCase());
  const isRawLine = (name: string) => rawLineNames.has(name.toLowerCase());

  function maskWords(words: readonly string[], masking: Masking = {}): readonly string[] {
    const name = words[0]!;
    if (!names.size || masking.looksAt?.(name) === false) return words;
    if (TALKS_ABOUT_NAMES.test(name) && !has(name)) return words;
    const secretName = words.findIndex(
      (word, index) => has(word) || (index > 0 && known.isProtectedTarget(words[index - 1]!, word)),
    );
    return words.map((word, index) => {
      // A word may be a body: statements of its own.
      if (secretName < 0 || index <= secretName) return maskText(word, masking);
      masking.onHidden?.(word);
      return MASK;
    });
  }

  function maskText(text: string, masking: Masking): string {
    if (!names.size || !WORD_BREAK.test(text)) return text;
    let masked = '';
    let at = 0;
    for (const { tokens } of readStatements(text, isRawLine)) {
      if (tokens[0].text === text) break;
      const words = tokens.map((token) => token.text);
      maskWords(words, masking).forEach((word, index) => {
        const token = tokens[index]!;
        if (word === token.text) return;
        masked += text.slice(at, token.from) + quote(word);
        // A `//` in the middle of a secret was not meant as a comment.
        COMMENT.lastIndex = token.to;
        at = COMMENT.test(text) ? COMMENT.lastIndex : token.to;
      });
    }
    return masked + text.slice(at);
  }

  /** For statements. Gives the same text back if it holds no secret. */
  const mask = (text: string) => maskText(text, {});
  const heldIn = (text: string) => mask(text) !== text;
  const couldRun = (name: string) => has(name) || known.has(name.toLowerCase());

  return {
    has,
    any: () => names.size > 0,
    mask,
    heldIn,
    /** For a line as it is typed at a prompt. */
    heldInLine: (line: string) => heldIn(dropSlash(line)),
    /** For the text of a game's cvar, which may be statements, or prose such as "no password needed". */
    maskValue: (text: string) => maskText(text, { looksAt: couldRun }),
    maskArguments: (name: string, argv: readonly string[]) => maskWords([name, ...argv]).slice(1),

    /** The secrets that a statement's arguments hold. */
    inArguments(name: string, argv: readonly string[]): string[] {
      const hidden: string[] = [];
      maskWords([name, ...argv], { onHidden: (word) => hidden.push(word) });
      return hidden;
    },

    /** Notes values that a PROTECTED name has had, since the game may have logged them. */
    remember(values: readonly string[]) {
      for (const value of values) {
        remembered.delete(value);
        remembered.add(value);
      }
      for (const oldest of remembered)
        if (remembered.size > MAX_REMEMBERED) remembered.delete(oldest);
    },
    remembered: () => [...remembered],

    /** Makes a name PROTECTED, for good. */
    add(key: string, rawLine = false) {
      names.add(key);
      if (rawLine) rawLineNames.add(key);
      for (const listener of listeners) listener(key);
    },
    onAdded(listener: (key: string) => void) {
      listeners.push(listener);
    },
  };
}
export type Secrets = ReturnType<typeof createSecrets>;
