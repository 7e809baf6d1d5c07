/** Empty text, a comment, a space or control character, a separator or a quote. */
const ENDS_BARE_WORD = /^$|^\/\*|\/\/|[\0- \xa0\ufeff;"“”]/;
/** What plain quotes cannot carry through a file. */
const NEEDS_JSON = /["\0-\x1f\x7f-\x9f]|\p{Surrogate}/u;
const MAX_CITED_LENGTH = 60;

/** As JSON, with the control characters that it leaves alone escaped too, since a terminal acts on them. */
const toJson = (text: string) =>
  JSON.stringify(text).replace(/[\x7f-\x9f]/g, (char) => `\\u00${char.charCodeAt(0).toString(16)}`);

/** Writes text so that the console reads it back as exactly one argument, whatever it holds. */
export function quote(text: string): string {
  if (NEEDS_JSON.test(text)) return '$' + toJson(text);
  return ENDS_BARE_WORD.test(text) ? `"${text}"` : text;
}

/** Whether `name` can be typed as the first word of a statement. */
export const isName = (name: string) =>
  typeof name === 'string' && !ENDS_BARE_WORD.test(name) && !/^[#/]/.test(name);

/** Throws an error that says why, if `name` cannot be typed. */
export function checkName(name: string): void {
  if (!isName(name)) {
    throw new Error(
      `${JSON.stringify(name)} cannot be typed as a name. Use one word with no quote, ";" or "//", not starting with "#" or "/".`,
    );
  }
}

/** A user's text inside a message: in quotes, short, and with control characters spelt out. */
export function cite(text: string): string {
  const short = text.length > MAX_CITED_LENGTH ? text.slice(0, MAX_CITED_LENGTH - 1) + '…' : text;
  const spelt = short.replace(/[\0-\x1f\x7f-\x9f]/g, (char) => toJson(char).slice(1, -1));
  return `"${spelt}"`;
}
