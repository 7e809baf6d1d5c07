import { classOf, GETTER, read, readText, tagOf } from './properties';

const V8_FRAMES = /^ +at [^]*/m;
/** The query and fragment of a frame's address. An inline script's are the page's, which may hold a token. */
const QUERY_IN_FRAME = /(:\/\/[^\s?#]*)[?#]\S*?(?=:\d+:\d+(?:\)|$)| line \d)/gm;

/** Also true of an error from another frame. */
export const isError = (value: object): value is Error =>
  value instanceof Error || tagOf(value) === 'Error';

/** Such as `TypeError: map is undefined`. */
export function headingOfError(error: Error): string {
  if (read(error, 'name') !== GETTER && read(error, 'message') !== GETTER) return String(error);
  const name = readText(error, 'name') ?? classOf(error);
  // V8 wrote the message into the stack as the error was made.
  const messageInStack = /^\w+: (.*)/.exec(readText(error, 'stack') ?? '')?.[1];
  return `${name}: ${readText(error, 'message') ?? messageInStack ?? '[Getter]'}`;
}

export function headingAndFrames(error: Error): string {
  const stack = readText(error, 'stack') ?? '';
  const heading = headingOfError(error);
  // V8 starts a stack with the heading as it was at the throw; Firefox and Safari leave it out.
  const frames = V8_FRAMES.exec(stack)?.[0] ?? (stack.startsWith(heading) ? '' : stack);
  return `${heading}\n${frames.replace(QUERY_IN_FRAME, '$1')}`.trimEnd();
}
