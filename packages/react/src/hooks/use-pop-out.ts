import { useEffect, useState } from 'react';
import { attachPopOut, openPopOut } from '../page/pop-out';

/** A browser window of the console's own. `popOut` says whether the browser allowed it. */
export function usePopOut(home: HTMLElement | null) {
  const [popup, setPopup] = useState<Window>();
  useEffect(() => {
    if (popup) return attachPopOut(popup, () => setPopup(undefined));
  }, [popup]);

  function popOut(): boolean {
    const opened = openPopOut(home!);
    if (opened) setPopup(opened);
    return opened !== undefined;
  }
  return { popup, popOut, popIn: () => setPopup(undefined) };
}
