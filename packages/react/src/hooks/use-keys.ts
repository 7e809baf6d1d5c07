import { addKeys, type KeyHandler } from '../page/key-router';
import { useBeforePaint, useLatest } from './use-latest';

/** Handles the keys pressed inside an element, and keeps them from the game. Use it in place of `onKeyDown`. */
export function useKeys(element: Element | null, handler: KeyHandler = () => false) {
  const latest = useLatest(handler);
  useBeforePaint(() => {
    if (element) return addKeys(element, (key, event) => latest.current(key, event));
  }, [element, latest]);
}
