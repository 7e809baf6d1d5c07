import { inline, outline } from './layout';
import { isError, takeSnapshot, UNREADABLE } from './snapshot';

const LINE_WIDTH = 100;
const MAX_CAUSES = 5;
const V8_FRAMES = /^ +at [^]*/m;

function headingAndFrames(error: Error): string {
  const { stack = '' } = error;
  const heading = String(error);
  // V8 starts a stack with the heading as it was at the throw; Firefox and Safari leave it out.
  const frames = V8_FRAMES.exec(stack)?.[0] ?? (stack.startsWith(heading) ? '' : stack);
  return `${heading}\n${frames}`.trimEnd();
}

function describeError(error: Error, maxCauses: number): string {
  const text = headingAndFrames(error);
  if (maxCauses === 0) return text;
  const causes: unknown[] =
    error instanceof AggregateError ? error.errors.slice(0, MAX_CAUSES) : [];
  if (error.cause !== undefined) causes.push(error.cause);
  // Shared out, so that errors which hold several stay bounded too.
  const maxForEach = Math.floor((maxCauses - 1) / causes.length);
  const lines = causes.map((cause) => `Caused by: ${inspect(cause, maxForEach).text}`);
  return [text, ...lines].join('\n');
}

/** A value in bounded time and space. `detail` is there when one line could not hold it. */
export function inspect(value: unknown, maxCauses = MAX_CAUSES): { text: string; detail?: string } {
  try {
    if (typeof value === 'object' && value && isError(value)) {
      return { text: describeError(value, maxCauses) };
    }
  } catch {
    return { text: UNREADABLE };
  }
  const snapshot = takeSnapshot(value);
  const text = inline(snapshot, LINE_WIDTH);
  return text === inline(snapshot) ? { text } : { text, detail: outline(snapshot) };
}
