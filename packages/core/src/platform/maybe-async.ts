export const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';

/** Like `then`, but goes on at once with a plain value, so that work in memory stays synchronous. */
export function andThen<T>(
  get: () => T | PromiseLike<T>,
  next: (value: T) => unknown,
  fail: (error: unknown) => never,
): unknown {
  let value;
  try {
    value = get();
  } catch (error) {
    fail(error);
  }
  return isThenable(value) ? (value as PromiseLike<T>).then(next, fail) : next(value as T);
}
