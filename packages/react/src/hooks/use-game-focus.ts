import { borrowGameFocus, type GameFocusOptions } from '../page/game-focus';
import { useBeforePaint, useLatest } from './use-latest';

/** While `open`, takes the pointer and the focus from the game, and gives both back afterwards. */
export function useGameFocus(open: boolean, options: GameFocusOptions) {
  const latest = useLatest(options);
  useBeforePaint(() => {
    if (open) return borrowGameFocus(() => latest.current);
  }, [open, latest]);
}
