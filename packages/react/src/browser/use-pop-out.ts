import { useEffect, useState } from 'react';
import { listen } from './listen';

/** Gives a new window the console's rules. Constructed sheets are the one way that a strict CSP allows. */
function copyStyles(from: Document | ShadowRoot, to: Window & typeof globalThis) {
  for (const sheet of [...from.styleSheets, ...from.adoptedStyleSheets]) {
    try {
      const copy = new to.CSSStyleSheet({ baseURL: sheet.href ?? undefined });
      copy.replaceSync([...sheet.cssRules].map((rule) => rule.cssText).join('\n'));
      to.document.adoptedStyleSheets.push(copy);
    } catch {
      // The rules of a sheet from another origin cannot be read, but it can be linked again.
      if (sheet.ownerNode) to.document.head.append(sheet.ownerNode.cloneNode());
    }
  }
}

/** A browser window of the console's own. `popOut` says whether the browser allowed it. */
export function usePopOut(home: HTMLElement | null) {
  const [popup, setPopup] = useState<Window>();

  useEffect(() => {
    if (!popup) return;
    const stopOwn = listen(popup, { pagehide: () => setPopup(undefined) });
    const stopOpener = listen(window, { pagehide: () => popup.close() });
    return () => {
      stopOwn();
      stopOpener();
      popup.close();
    };
  }, [popup]);

  function popOut(): boolean {
    const opened = window.open('', '_blank', 'popup,width=1000,height=520');
    if (!opened) return false;
    opened.document.title = `Console: ${document.title}`;
    opened.document.documentElement.lang = 'en';
    copyStyles(home!.getRootNode() as Document, opened as Window & typeof globalThis);
    setPopup(opened);
    return true;
  }
  return { popup, popOut, popIn: () => setPopup(undefined) };
}
