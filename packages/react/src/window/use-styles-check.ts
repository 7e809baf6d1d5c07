import { useEffect } from 'react';
import { windowOf } from '../page/elements';

/** Long enough for a stylesheet that is on its way. */
const PATIENCE_MS = 2000;

/** Warns in the browser's console if the stylesheet was forgotten, which leaves the window unreadable. */
export function useStylesCheck(element: HTMLElement | null) {
  useEffect(() => {
    // Without a size there is no layout, as in a test's DOM.
    if (!element?.offsetWidth) return;
    const timer = setTimeout(() => {
      if (!element.isConnected) return;
      const style = windowOf(element)?.getComputedStyle(element);
      if (style?.getPropertyValue('--tilde-window')) return;
      console.warn(
        'Tilde has no styles. Import "tilde-console/styles.css" or "@tilde-console/react/styles.css".',
      );
    }, PATIENCE_MS);
    return () => clearTimeout(timer);
  }, [element]);
}
