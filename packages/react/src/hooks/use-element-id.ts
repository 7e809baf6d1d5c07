import { useId, useState, useSyncExternalStore } from 'react';

const neverChanges = () => () => undefined;

/** Not from `Math.random`, which a game may have seeded. */
const randomSuffix = () => crypto.getRandomValues(new Uint32Array(1))[0]!.toString(36);

/** An id that nothing else in the page has. Preact's `useId` starts again in each root. */
export function useElementId(): string {
  const id = useId();
  const [suffix] = useState(randomSuffix);
  // A server's HTML and its hydration must agree, so they go without the suffix.
  return useSyncExternalStore(
    neverChanges,
    () => `${id}-${suffix}`,
    () => id,
  );
}
