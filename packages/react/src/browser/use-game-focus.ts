import { useBeforePaint, useLatest } from '../hooks/use-latest';
import { afterEscape } from './key-router';
import { listen } from './listen';
import { bareFullscreen, deepest } from './top-layer';

const ignore = () => undefined;
/** How many consoles are open. The pointer stays free under any, as under one that StrictMode mounts again. */
let covering = 0;
/** What had the pointer before the first of them opened. */
let locked: HTMLElement | undefined;
/** A request for fullscreen that is under way. A second would be refused, since the first used up the gesture. */
let stacking: Promise<unknown> | undefined;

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
    covering++;
    const focused = deepest('activeElement');
    locked = deepest('pointerLockElement') ?? locked;
    if (locked) document.exitPointerLock();

    // All outside a fullscreen element is inert. Making the page fullscreen on top of a bare canvas
    // lifts that, while the canvas goes on filling the screen behind.
    const bare = bareFullscreen();
    const page = document.documentElement;
    if (bare) {
      stacking ??= page
        .requestFullscreen()
        .catch(() => document.exitFullscreen().catch(ignore))
        .then(() => (stacking = undefined));
    }
    const stop = listen(document, {
      fullscreenchange: () => bareFullscreen() && latest.current.onShutOut(),
    });

    function lockAgain() {
      if (covering) return;
      const { pointerLock } = latest.current;
      // A browser may refuse, as it does without a recent gesture.
      if (pointerLock !== false && locked?.isConnected)
        locked.requestPointerLock(pointerLock)?.catch(ignore);
      locked = undefined;
    }
    function restore() {
      if (!focused?.closest('.tilde')) focused?.focus({ preventScroll: true });
      if (locked) afterEscape(lockAgain);
    }
    return () => {
      covering--;
      stop();
      if (bare && document.fullscreenElement === page)
        document.exitFullscreen().then(restore, ignore);
      else restore();
    };
  }, [options.open, latest]);
}
