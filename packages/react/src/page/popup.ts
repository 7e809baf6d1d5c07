import { windowOf } from './elements';
import { listen, together } from './listen';
import { raise } from './top-layer';

/** The least room between a popup and the edge of the screen. */
const MARGIN = 4;

/** Puts a popup `gap` pixels under its anchor, or right over it if it does not fit and there is more room. */
export function placePopup(popup: HTMLElement, anchor: HTMLElement, gap: number) {
  const { style } = popup;
  const { visualViewport, innerWidth, innerHeight } = windowOf(anchor);
  // The visual viewport is what an on-screen keyboard leaves.
  const { offsetTop = 0, height = innerHeight } = visualViewport ?? {};
  const box = anchor.getBoundingClientRect();
  const roomBelow = offsetTop + height - box.bottom - gap - MARGIN;
  const roomAbove = box.top - offsetTop - MARGIN;

  // The side is chosen for the popup's full height.
  style.setProperty('--tilde-anchor-width', `${box.width}px`);
  style.maxWidth = `${innerWidth - 2 * MARGIN}px`;
  style.maxHeight = '';
  const flipped = popup.offsetHeight > roomBelow && roomAbove > roomBelow;

  popup.toggleAttribute('data-flipped', flipped);
  style.maxHeight = `${flipped ? roomAbove : roomBelow}px`;
  style.top = `${flipped ? box.top - popup.offsetHeight : box.bottom + gap}px`;
  const maxLeft = innerWidth - popup.offsetWidth - MARGIN;
  style.left = `${Math.max(MARGIN, Math.min(box.left, maxLeft))}px`;
}

/** Raises a popup, and keeps it at its anchor as the page scrolls and resizes. Returns the function that stops it. */
export function attachPopup(popup: HTMLElement, anchor: HTMLElement, gap: number): () => void {
  const win = windowOf(anchor);
  const place = () => placePopup(popup, anchor, gap);

  function scroll(event: Event) {
    const movesAnchor = (event.target as Node).contains?.(anchor);
    if (movesAnchor) place();
  }

  raise(popup);
  return together(
    listen(win, { resize: place, scroll }, { capture: true }),
    listen(win.visualViewport ?? win, { resize: place }),
  );
}
