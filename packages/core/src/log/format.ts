import { inspect } from '../inspect/inspect';
import { primitiveText } from '../inspect/leaves';
import { MAX_ENTRY_LENGTH } from '../limits';
import { hasControls } from './controls';
import { parseCss } from './css';
import type { LogMessage } from './entry';
import { Terminal } from './terminal';

/** Leaves room for colour codes, yet keeps a huge string from being searched whole. */
const MAX_CODED_LENGTH = MAX_ENTRY_LENGTH * 16;

/** The letters that may follow a `%` to take an argument. */
const SPECIFIERS = /[sdifoOc]/;

/** The text for `%s`, `%f`, `%d` or `%i`. */
function convert(specifier: string, value: unknown): string {
  if (Number.isSafeInteger(value)) return `${value}`;
  try {
    const text = String(value);
    if (specifier === 's') return text;
    return String(specifier === 'f' ? parseFloat(text) : parseInt(text, 10));
  } catch {
    return specifier === 's' ? inspect(value).text : 'NaN';
  }
}

/** A message while it is put together. Most are plain text, for which no terminal is made. */
class Draft {
  readonly #quake: boolean;
  #terminal: Terminal | undefined;
  /** Gathered first, since a specifier may stand inside a sequence: `\x1b[%dm`. */
  #coded = '';
  #detail: string | undefined;
  #partial = false;

  constructor(quake: boolean) {
    this.#quake = quake;
  }

  add(text: string) {
    const room = MAX_CODED_LENGTH - this.#coded.length;
    this.#coded += text.length > room ? text.slice(0, room) : text;
  }

  /** The terminal, with all that was gathered written to it. */
  #flush(): Terminal {
    this.#terminal ??= new Terminal(this.#quake);
    if (this.#coded) this.#terminal.write(this.#coded);
    this.#coded = '';
    return this.#terminal;
  }

  restyle(css: string) {
    this.#flush().setPen(parseCss(css));
  }

  /** A number after text is part of a sentence, and is not coloured as a preview is. */
  show(value: unknown, inSentence: boolean) {
    if (inSentence && typeof value === 'number') return this.add(primitiveText(value));
    const { text, detail, partial, isError } = inspect(value);
    if (detail) this.#detail = this.#detail ? `${this.#detail}\n${detail}` : detail;
    this.#partial ||= partial;
    if (isError || (inSentence && (typeof value !== 'object' || !value))) this.add(text);
    else this.#flush().writePreview(text);
  }

  finish(): LogMessage {
    const isPlain = !this.#terminal && !this.#quake && !hasControls(this.#coded);
    const message: LogMessage = isPlain ? { text: this.#coded } : this.#flush().finish();
    if (this.#partial || message.text.length > MAX_ENTRY_LENGTH) message.partial = true;
    if (this.#detail) message.detail = this.#detail.slice(0, MAX_ENTRY_LENGTH);
    return message;
  }
}

/** Adds the first argument, with the next ones in the place of its specifiers. Returns how many it used. */
function fillTemplate(draft: Draft, template: string, args: readonly unknown[]): number {
  let used = 1;
  let from = 0;
  for (
    let at = template.indexOf('%');
    at >= 0;
    at = template.indexOf('%', Math.max(from, at + 1))
  ) {
    const specifier = template.charAt(at + 1);
    if (specifier !== '%' && (used === args.length || !SPECIFIERS.test(specifier))) continue;
    draft.add(template.slice(from, at));
    from = at + 2;
    if (specifier === '%') draft.add('%');
    else if (specifier === 'c') draft.restyle(convert('s', args[used++]));
    else if (specifier === 'o' || specifier === 'O') draft.show(args[used++], true);
    else draft.add(convert(specifier, args[used++]));
  }
  draft.add(template.slice(from));
  return used;
}

/** Turns the arguments of a log call into a message, as the Console standard's formatter does. */
export function formatArguments(args: readonly unknown[], quake: boolean): LogMessage {
  const draft = new Draft(quake);
  const first = args[0];
  const isSentence = typeof first === 'string';
  const used = isSentence && args.length > 1 ? fillTemplate(draft, first, args) : 0;
  for (let index = used; index < args.length; index++) {
    const value = args[index];
    if (index) draft.add(' ');
    if (typeof value === 'string') draft.add(value);
    else draft.show(value, isSentence);
  }
  return draft.finish();
}
