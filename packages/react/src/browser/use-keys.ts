import { useBeforePaint, useLatest } from '../hooks/use-latest';
import { addKeys, type KeyHandler } from './key-router';

/** Handles the keys pressed inside an element, and keeps them from the game. Use it in place of `onKeyDown`. */
export function useKeys(element: Element | null, handler: KeyHandler = () => false) {
  const latest = useLatest(handler);
  useBeforePaint(
    () => (element ? addKeys(element, (key, event) => latest.current(key, event)) : undefined),
    [element, latest],
  );
}
