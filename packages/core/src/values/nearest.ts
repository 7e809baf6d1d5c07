/** Edits between two words, a swap of neighbours counting as one. Gives up above `limit`. */
function distance(a: string, b: string, limit: number): number {
  let older: number[] = [];
  let above = Array.from({ length: b.length + 1 }, (_, column) => column);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const swapped = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      row[j] = Math.min(
        above[j]! + 1,
        row[j - 1]! + 1,
        above[j - 1]! + Number(a[i - 1] !== b[j - 1]),
        swapped ? older[j - 2]! + 1 : Infinity,
      );
    }
    if (Math.min(...row) > limit) return Infinity;
    older = above;
    above = row;
  }
  return above[b.length]!;
}

/** ` Did you mean x?` for the name closest to a mistyped word, or nothing if none is close. */
export function didYouMean(typed: string, names: Iterable<string>): string {
  const word = typed.toLowerCase();
  if (word.length > 100) return '';
  let limit = Math.min(3, Math.ceil(word.length / 3));
  let closest: string | undefined;
  let longer: string | undefined;
  for (const name of names) {
    const key = name.toLowerCase();
    if (word.length > 2 && key.includes(word)) longer ??= name;
    if (Math.abs(key.length - word.length) > limit) continue;
    const edits = distance(word, key, limit);
    if (edits <= limit) [closest, limit] = [name, edits - 1];
  }
  closest ??= longer;
  return closest ? ` Did you mean ${closest}?` : '';
}
