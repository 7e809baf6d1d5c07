import { isOpaque } from './opaque';

/**
 * The message of whatever was thrown, even if reading it throws again. An object that has none is
 * given to `show`. The value types use this, so that a build without a log carries no inspector.
 */
export function reasonOf(
  error: unknown,
  show: (value: unknown) => string = JSON.stringify,
): string {
  try {
    const text = String((error as Error | undefined)?.message || error);
    return isOpaque(error, text) ? show(error) : text;
  } catch {
    return 'an unreadable error';
  }
}
