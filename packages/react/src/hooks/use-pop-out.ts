import { useEffect, useState } from 'react';
import { attachPopOut, openPopOut } from '../page/pop-out';

/** A browser window of the console's own. `popOut` says whether the browser allowed it. */
export function usePopOut(home: HTMLElement | null) {
  const [popup, setPopup] = useState<Window>();
  useEffect(() => {
    if (!popup) return;
    // A hidden <Activity> ends this effect, and so closes the window, but keeps the state.
    return attachPopOut(popup, () => setPopup((now) => (now === popup ? undefined : now)));
  }, [popup]);

  function popOut(): boolean {
    const opened = openPopOut(home!);
    if (opened) setPopup(opened);
    return opened !== undefined;
  }
  return { popup, popOut, popIn: () => setPopup(undefined) };
}
