import { useEffect, useLayoutEffect, useRef } from 'react';

/** React 18 warns of a layout effect on the server. */
export const useBeforePaint = typeof document === 'undefined' ? useEffect : useLayoutEffect;

/** The value of the newest render, for listeners that should not be added again for it. */
export function useLatest<T>(value: T): { readonly current: T } {
  const ref = useRef(value);
  useBeforePaint(() => {
    ref.current = value;
  });
  return ref;
}
