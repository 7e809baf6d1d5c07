import { useBeforePaint } from '../hooks/use-latest';

const ignore = () => undefined;

/** Follows shadow roots down to the element that a document's property only gives the host of. */
function deepest(
  name: 'activeElement' | 'pointerLockElement' | 'fullscreenElement',
): HTMLElement | undefined {
  let element = document[name];
  while (element?.shadowRoot?.[name]) element = element.shadowRoot[name];
  return (element ?? undefined) as HTMLElement | undefined;
}

export const fullscreenElement = () => deepest('fullscreenElement');

/** A canvas or video draws none of its children, so a console cannot go inside it. */
export const showsChildren = (element: Element) => !element.matches('canvas, video, img, iframe');

/** While `open`, takes the pointer and the focus from the game, and gives both back afterwards. */
export function useGameFocus(open: boolean) {
  useBeforePaint(() => {
    if (!open) return;
    const focused = deepest('activeElement');
    const locked = deepest('pointerLockElement');
    if (locked) document.exitPointerLock();

    // All outside a fullscreen element is inert. Making the page fullscreen on top of a bare canvas
    // lifts that, while the canvas goes on filling the screen behind.
    const bare = fullscreenElement();
    const page = document.documentElement;
    if (bare && !showsChildren(bare))
      page.requestFullscreen().catch(() => document.exitFullscreen().catch(ignore));

    return () => {
      const restore = () => {
        if (!focused?.closest('.tilde')) focused?.focus({ preventScroll: true });
        // A browser refuses without a recent gesture, and Escape is none.
        if (locked?.isConnected) locked.requestPointerLock()?.catch(ignore);
      };
      if (bare && bare !== page && document.fullscreenElement === page)
        document.exitFullscreen().then(restore, ignore);
      else restore();
    };
  }, [open]);
}
