/** What each of our wrappers stands in front of, once it is no longer wanted. */
const retired = new WeakMap<object, unknown>();

/**
 * Puts a wrapper in the place of a function, if there is one. Returns the function that undoes it. If
 * something else has wrapped it since, ours stays in that chain, so it must go on passing calls along.
 */
export function patch<Holder extends object, Key extends keyof Holder>(
  holder: Holder,
  key: Key,
  wrap: (original: Holder[Key]) => Holder[Key] & object,
): () => void {
  const original = holder[key];
  if (typeof original !== 'function') return () => undefined;
  const wrapper = wrap(original);
  // A frozen holder is left as it is.
  Reflect.set(holder, key, wrapper);
  return () => {
    retired.set(wrapper, original);
    if (holder[key] !== wrapper) return;
    let restored: unknown = wrapper;
    while (retired.has(restored as object)) restored = retired.get(restored as object);
    Reflect.set(holder, key, restored);
  };
}

/** A wrapper that has the name, length and static members of the function that it wraps. */
export const aroundCalls =
  <This>(around: (call: () => unknown, args: unknown[], self: This) => unknown) =>
  <Original extends (...args: never[]) => unknown>(original: Original) =>
    new Proxy(original, {
      apply: (target, self, args) => around(() => Reflect.apply(target, self, args), args, self),
    });
