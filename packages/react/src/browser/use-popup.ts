import { useState } from 'react';
import { useBeforePaint } from '../hooks/use-latest';
import { listen, together, windowOf } from './listen';
import { raise } from './top-layer';

const MARGIN = 4;

function place(popup: HTMLElement, anchor: HTMLElement, gap: number) {
  const { style } = popup;
  const { visualViewport, innerWidth, innerHeight } = windowOf(anchor);
  // The visual viewport is what an on-screen keyboard leaves.
  const { offsetTop = 0, height = innerHeight } = visualViewport ?? {};
  const box = anchor.getBoundingClientRect();
  const below = offsetTop + height - box.bottom - gap - MARGIN;
  const above = box.top - offsetTop - MARGIN;
  style.setProperty('--tilde-anchor-width', `${box.width}px`);
  style.maxWidth = `${innerWidth - 2 * MARGIN}px`;
  style.maxHeight = '';
  const flip = popup.offsetHeight > below && above > below;
  popup.toggleAttribute('data-flipped', flip);
  style.maxHeight = `${flip ? above : below}px`;
  style.top = `${flip ? box.top - popup.offsetHeight : box.bottom + gap}px`;
  style.left = `${Math.max(MARGIN, Math.min(box.left, innerWidth - popup.offsetWidth - MARGIN))}px`;
}

/** Keeps a popup under its anchor, or over it where there is no room. Returns the popup's ref. */
export function usePopup(anchor: HTMLElement | null, gap = 0) {
  const [popup, setPopup] = useState<HTMLElement | null>(null);
  useBeforePaint(() => {
    if (!popup || !anchor) return;
    raise(popup);
    const win = windowOf(anchor);
    const follow = (event: Event) =>
      event.composedPath().includes(popup) || place(popup, anchor, gap);
    const scroll = (event: Event) => (event.target as Node).contains?.(anchor) && follow(event);
    return together(
      listen(win, { resize: follow, scroll }, true),
      listen(win.visualViewport ?? win, { resize: follow }),
    );
  }, [popup, anchor, gap]);
  // After every render, since its content decides its size.
  useBeforePaint(() => void (popup && anchor && place(popup, anchor, gap)));
  return setPopup;
}
