import { useState } from 'react';
import { attachPopup, placePopup } from '../page/popup';
import { useBeforePaint } from './use-latest';

/** Keeps a popup under its anchor, or over it where there is no room. Returns the popup's ref. */
export function usePopup(anchor: HTMLElement | null, gap = 0) {
  const [popup, setPopup] = useState<HTMLElement | null>(null);
  useBeforePaint(() => {
    if (popup && anchor) return attachPopup(popup, anchor, gap);
  }, [popup, anchor, gap]);
  // After every render, since its content decides its size.
  useBeforePaint(() => {
    if (popup && anchor) placePopup(popup, anchor, gap);
  });
  return setPopup;
}
