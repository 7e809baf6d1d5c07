import { inspect } from '../inspect/inspect';
import { MAX_ENTRY_LENGTH } from '../limits';
import { parseCss } from './css';
import type { LogMessage } from './entry';
import { Terminal } from './terminal';

/** Leaves room for colour codes, yet keeps a huge string from being searched whole. */
const MAX_CODED_LENGTH = MAX_ENTRY_LENGTH * 16;

/** Splitting at it leaves plain text at the even places, and specifiers at the odd ones. */
const SPECIFIER = /(%[sdifoOc%])/;

/** The text for `%s`, `%f`, `%d` or `%i`. */
function convert(specifier: string, value: unknown): string {
  try {
    const text = String(value);
    if (specifier === 's') return text;
    return String(specifier === 'f' ? parseFloat(text) : parseInt(text, 10));
  } catch {
    return specifier === 's' ? inspect(value).text : 'NaN';
  }
}

/** Turns the arguments of a log call into a message, as the Console standard's formatter does. */
export function formatArguments(args: readonly unknown[], quake: boolean): LogMessage {
  const terminal = new Terminal(quake);
  const details: string[] = [];
  /** Gathered first, since a specifier may stand inside a sequence: `\x1b[%dm`. */
  let coded = '';
  let partial = false;
  function add(text: string) {
    coded += text.slice(0, MAX_CODED_LENGTH - coded.length);
  }
  function flush() {
    if (coded) terminal.write(coded);
    coded = '';
  }
  function restyle(css: string) {
    flush();
    terminal.setPen(parseCss(css));
  }
  function show(value: unknown) {
    const shown = inspect(value);
    if (shown.detail) details.push(shown.detail);
    partial ||= shown.partial;
    // A number after text is part of a sentence, and such lines come in floods.
    const isInSentence = typeof args[0] === 'string' && (typeof value !== 'object' || !value);
    if (shown.isError || isInSentence) return add(shown.text);
    flush();
    terminal.writePreview(shown.text);
  }

  let next = 0;
  const [template] = args;
  if (typeof template === 'string' && args.length > 1) {
    next = 1;
    const pieces = template.includes('%') ? template.split(SPECIFIER) : [template];
    pieces.forEach((piece, index) => {
      const specifier = piece[1]!;
      if (index % 2 === 0) add(piece);
      else if (specifier === '%') add('%');
      else if (next === args.length) add(piece);
      else if (specifier === 'c') restyle(convert('s', args[next++]));
      else if (specifier === 'o' || specifier === 'O') show(args[next++]);
      else add(convert(specifier, args[next++]));
    });
  }
  for (; next < args.length; next++) {
    const value = args[next];
    if (next) add(' ');
    if (typeof value === 'string') add(value);
    else show(value);
  }

  flush();
  const message: LogMessage = terminal.finish();
  if (partial || message.text.length > MAX_ENTRY_LENGTH) message.partial = true;
  if (details.length) message.detail = details.join('\n').slice(0, MAX_ENTRY_LENGTH);
  return message;
}
