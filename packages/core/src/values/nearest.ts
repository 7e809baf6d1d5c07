const MAX_WORD_LENGTH = 100;
const MAX_EDITS = 3;
/** A word is allowed one edit for this many of its letters. */
const LETTERS_PER_EDIT = 3;
/** A shorter word is part of too many names to point at one. */
const MIN_PART_LENGTH = 3;

/** Edits between two words, a swap of neighbours counting as one. Gives up above `limit`. */
function distance(a: string, b: string, limit: number): number {
  let twoAbove: number[] = [];
  let above = Array.from({ length: b.length + 1 }, (_, column) => column);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const swapped = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      row[j] = Math.min(
        above[j]! + 1,
        row[j - 1]! + 1,
        above[j - 1]! + Number(a[i - 1] !== b[j - 1]),
        swapped ? twoAbove[j - 2]! + 1 : Infinity,
      );
    }
    if (Math.min(...row) > limit) return Infinity;
    twoAbove = above;
    above = row;
  }
  return above[b.length]!;
}

/** ` Did you mean x?` for the name closest to a mistyped word, or nothing if none is close. */
export function didYouMean(typed: string, names: Iterable<string>): string {
  const word = typed.toLowerCase();
  if (word.length > MAX_WORD_LENGTH) return '';
  let limit = Math.min(MAX_EDITS, Math.ceil(word.length / LETTERS_PER_EDIT));
  let closest: string | undefined;
  let containing: string | undefined;
  for (const name of names) {
    const key = name.toLowerCase();
    if (word.length >= MIN_PART_LENGTH && key.includes(word)) containing ??= name;
    if (Math.abs(key.length - word.length) > limit) continue;
    const edits = distance(word, key, limit);
    if (edits > limit) continue;
    closest = name;
    // Only a closer name can take its place.
    limit = edits - 1;
  }
  closest ??= containing;
  return closest ? ` Did you mean ${closest}?` : '';
}
