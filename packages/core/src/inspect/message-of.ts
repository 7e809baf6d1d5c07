import { inspect } from './inspect';
import { isOpaque } from './opaque';

/** The message of whatever was thrown, even if reading it throws again. */
export function messageOf(error: unknown): string {
  try {
    const text = String((error as Error | undefined)?.message || error);
    return isOpaque(error, text) ? inspect(error).text : text;
  } catch {
    return 'an unreadable error';
  }
}
