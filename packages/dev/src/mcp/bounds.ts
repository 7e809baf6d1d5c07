/** About the most characters of JSON in a reply. An agent pays for each. */
export const MAX_REPLY = 32_000;
/** The longest single text in one. */
const MAX_TEXT = 4000;

const lengthOf = (value: unknown) => JSON.stringify(value)?.length ?? 0;

/** A text, or its start with a note of what is left out. Escapes count. */
export function shorten(text: string, room = MAX_TEXT): string {
  let end = Math.min(text.length, room);
  while (lengthOf(text.slice(0, end)) > room + 2) end = Math.floor(end * 0.75);
  if (end === text.length) return text;
  // A strict JSON parser refuses half of a surrogate pair.
  if ((text.codePointAt(end - 1) ?? 0) > 0xffff) end--;
  return `${text.slice(0, end)}… (${text.length - end} more characters were cut)`;
}

/** The first items that fit into `room` characters of JSON. */
export function firstThatFit<Item>(items: Iterable<Item>, room: number): Item[] {
  const fitting: Item[] = [];
  let left = room;
  for (const item of items) {
    left -= lengthOf(item) + 1;
    if (left < 0) break;
    fitting.push(item);
  }
  return fitting;
}

/** A value as it is, or if that is too long, the start of its JSON. */
export const shortenValue = (value: unknown, room: number) =>
  lengthOf(value) <= room ? value : shorten(JSON.stringify(value), room);

/** JSON without the halves of characters that a game's own cuts have left. `JSON.stringify` escapes only those. */
export const withWholeCharacters = (json: string) =>
  json.replace(/\\(?:\\|ud[89a-f]..)/g, (escape) => (escape === '\\\\' ? escape : '\ufffd'));
