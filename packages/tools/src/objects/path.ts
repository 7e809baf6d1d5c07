/** A key, or the place of a child that no text names, such as a Map's entry under an object. */
export type Step = string | number;

/** Steps from a root, or from the objects of the log entry with the id `logged`. */
export interface Path {
  logged?: number;
  steps: Step[];
}

/** What was wrong with a path or a value, in words for the user. */
export class ObjectError extends Error {}

const MAX_CITED_LENGTH = 120;

/** A user's text inside a message. */
export const cite = (text: string) => JSON.stringify(shorten(text, MAX_CITED_LENGTH));

export const shorten = (text: string, length: number) =>
  text.length > length ? `${text.slice(0, length - 1)}…` : text;

/** Splits at the dots that no backslash escapes. The parts keep their escapes. */
export function splitPath(text: string): string[] {
  const parts = [];
  let from = 0;
  for (let at = 0; at < text.length; at++) {
    if (text[at] === '\\') at++;
    else if (text[at] === '.') {
      parts.push(text.slice(from, at));
      from = at + 1;
    }
  }
  return [...parts, text.slice(from)];
}

const readStep = (part: string): Step =>
  /^#\d+$/.test(part) ? Number(part.slice(1)) : part.replace(/\\([^])/g, '$1');

export function readPath(text: string): Path {
  const parts = splitPath(text);
  if (!/^@\d+$/.test(parts[0]!)) return { steps: parts.map(readStep) };
  return { logged: Number(parts[0]!.slice(1)), steps: parts.slice(1).map(readStep) };
}

/** A step as it is typed. A key that looks like a place, a log entry or an option is escaped too. */
export const writeStep = (step: Step) =>
  typeof step === 'number' ? `#${step}` : step.replace(/[.\\]|^[#@](?=\d+$)|^-(?=-)/g, '\\$&');

export function writePath({ logged, steps }: Path): string {
  const start = logged === undefined ? [] : [`@${logged}`];
  return [...start, ...steps.map(writeStep)].join('.');
}
