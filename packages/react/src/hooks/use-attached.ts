import { useBeforePaint } from './use-latest';

/** Runs a module of `page/` on an element, for as long as there is one. */
export function useAttached(
  element: HTMLElement | null,
  attach: (element: HTMLElement) => () => void,
) {
  useBeforePaint(() => {
    if (element) return attach(element);
  }, [element, attach]);
}
