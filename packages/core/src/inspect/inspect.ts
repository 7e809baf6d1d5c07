import { headingAndFrames, isError } from './errors';
import { inline, outline } from './layout';
import { UNREADABLE } from './leaves';
import { membersOf } from './members';
import { read } from './properties';
import { takeSnapshot } from './snapshot';

const LINE_WIDTH = 100;
const MAX_CAUSES = 5;

/** A value as the log shows it. */
export interface Inspection {
  text: string;
  /** There when one line could not hold it. */
  detail?: string;
  /** Whether even the detail leaves something out. */
  partial: boolean;
  /** An error's text is its message and stack, and no preview. */
  isError: boolean;
}

function inspectError(error: Error, maxCauses: number): Inspection {
  const errors = error instanceof AggregateError && read(error, 'errors');
  const causes = Array.isArray(errors) ? membersOf(errors, MAX_CAUSES + 1).values : [];
  const isCut = causes.splice(MAX_CAUSES).length > 0;
  const cause = read(error, 'cause');
  if (cause !== undefined) causes.push(cause);
  // Shared out, so that errors which hold several stay bounded too.
  const maxForEach = Math.floor((maxCauses - 1) / causes.length);
  const shown = maxCauses ? causes.map((each) => inspect(each, maxForEach)) : [];
  const lines = shown.map(({ text }) => `Caused by: ${text}`);
  const partial =
    isCut || shown.length < causes.length || shown.some((each) => each.partial || each.detail);
  return { text: [headingAndFrames(error), ...lines].join('\n'), partial, isError: true };
}

const mayBeError = (value: unknown): value is object =>
  typeof value === 'object' && value !== null && Object.getPrototypeOf(value) !== Object.prototype;

/** A value in bounded time and space. */
export function inspect(value: unknown, maxCauses = MAX_CAUSES): Inspection {
  try {
    if (mayBeError(value) && isError(value)) return inspectError(value, maxCauses);
    const { snapshot, partial } = takeSnapshot(value);
    const text = inline(snapshot, LINE_WIDTH);
    const isWhole = text.length < LINE_WIDTH || text === inline(snapshot);
    return { text, detail: isWhole ? undefined : outline(snapshot), partial, isError: false };
  } catch {
    return { text: UNREADABLE, partial: true, isError: false };
  }
}
