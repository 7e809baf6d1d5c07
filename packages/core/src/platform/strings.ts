/** V8 copies a shorter piece by itself. */
const SHORTEST_VIEW = 13;

/**
 * The same text in memory of its own. Engines make a piece of a string as a view into the whole,
 * so a short line that is kept would keep alive all that it was cut from.
 */
export function ownCopy(text: string): string {
  if (text.length < SHORTEST_VIEW) return text;
  // Joining two parts writes a new string, where `+` and `slice` only point at the old one.
  return [text[0], text.slice(1)].join('');
}
