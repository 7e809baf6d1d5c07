import { escapesOf } from './scrub';
import { MASK } from './secrets';

/** Masking a shorter value, such as a `0`, would tell what it is, and ruin the text. */
const MIN_LENGTH = 3;
/** This much of a secret is masked without the rest, as where a preview has cut it. */
const TELLING_LENGTH = 12;
/** Any telling stretch holds a whole block, so only the blocks are searched for. */
const BLOCK_LENGTH = TELLING_LENGTH / 2;

type Stretch = [from: number, to: number];

const spellingsOf = (secret: string) => [
  ...escapesOf(secret),
  ...escapesOf(secret).map((spelling) => spelling.replaceAll('%20', '+')),
  secret.toLowerCase(),
  secret.toUpperCase(),
];

function* stretchesIn(text: string, secret: string): Generator<Stretch> {
  const blockLength = Math.min(BLOCK_LENGTH, secret.length);
  for (let start = 0; start + blockLength <= secret.length; start += blockLength) {
    const block = secret.slice(start, start + blockLength);
    for (let at = text.indexOf(block); at >= 0; at = text.indexOf(block, at + 1)) {
      const agreesAt = (index: number) =>
        index >= 0 && index < secret.length && secret[index] === text[at - start + index];
      let from = start;
      let to = start + blockLength;
      while (agreesAt(from - 1)) from--;
      // The block before this one has found the same stretch.
      if (start - from >= blockLength) continue;
      while (agreesAt(to)) to++;
      if (to - from >= Math.min(TELLING_LENGTH, secret.length))
        yield [at - start + from, at - start + to];
    }
  }
}

/**
 * Masks secrets in a text of any size that is mostly about other things, such as a whole log. Unlike
 * `scrub`, it leaves a secret's single words alone: they would be masked everywhere, and so be told.
 */
export function redact(text: string, secrets: readonly string[]): string {
  const spellings = new Set(
    secrets.filter((secret) => secret.trim().length >= MIN_LENGTH).flatMap(spellingsOf),
  );
  const stretches = [...spellings]
    .filter(Boolean)
    .flatMap((spelling) => [...stretchesIn(text, spelling)])
    .sort(([a], [b]) => a - b);
  let redacted = '';
  let hiddenUpTo = 0;
  for (const [from, to] of stretches) {
    if (from >= hiddenUpTo) redacted += text.slice(hiddenUpTo, from) + MASK;
    hiddenUpTo = Math.max(hiddenUpTo, to);
  }
  return redacted + text.slice(hiddenUpTo);
}
