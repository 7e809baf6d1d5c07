import { useBeforePaint, useLatest } from '../hooks/use-latest';
import { afterEscape } from './key-router';
import { listen } from './listen';
import { bareFullscreen, deepest } from './top-layer';

const ignore = () => undefined;

interface GameFocus {
  open: boolean;
  pointerLock: PointerLockOptions | false | undefined;
  /** A bare canvas has gone fullscreen over the open console, which can then take no input. */
  onShutOut(): void;
}

/** While `open`, takes the pointer and the focus from the game, and gives both back afterwards. */
export function useGameFocus(options: GameFocus) {
  const latest = useLatest(options);
  useBeforePaint(() => {
    if (!options.open) return;
    const focused = deepest('activeElement');
    const locked = deepest('pointerLockElement');
    if (locked) document.exitPointerLock();

    // All outside a fullscreen element is inert. Making the page fullscreen on top of a bare canvas
    // lifts that, while the canvas goes on filling the screen behind.
    const bare = bareFullscreen();
    const page = document.documentElement;
    if (bare) page.requestFullscreen().catch(() => document.exitFullscreen().catch(ignore));
    const stop = listen(document, {
      fullscreenchange: () => bareFullscreen() && latest.current.onShutOut(),
    });

    function lockAgain() {
      const { pointerLock } = latest.current;
      // A browser may refuse, as it does without a recent gesture.
      if (pointerLock !== false && locked?.isConnected)
        locked.requestPointerLock(pointerLock)?.catch(ignore);
    }
    function restore() {
      if (!focused?.closest('.tilde')) focused?.focus({ preventScroll: true });
      if (locked) afterEscape(lockAgain);
    }
    return () => {
      stop();
      if (bare && document.fullscreenElement === page)
        document.exitFullscreen().then(restore, ignore);
      else restore();
    };
  }, [options.open, latest]);
}
