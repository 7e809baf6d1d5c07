import { listen, together } from './listen';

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

/** A sandbox makes a browser refuse the window, or throw, or open one that the page may not touch. */
function openBlankWindow(): Window | undefined {
  let popup: Window | null = null;
  try {
    popup = window.open('', '_blank', 'popup,width=1000,height=520');
    return popup?.document.defaultView ?? undefined;
  } catch {
    popup?.close();
    return undefined;
  }
}

/** Opens an empty window with the styles that apply at `home`. Nothing, if the browser blocks it. */
export function openPopOut(home: HTMLElement): Window | undefined {
  const popup = openBlankWindow();
  if (!popup) return undefined;
  popup.document.title = `Console: ${document.title}`;
  popup.document.documentElement.lang = 'en';
  copyStyles(home.getRootNode() as Document | ShadowRoot, popup as Window & typeof globalThis);
  return popup;
}

/** Closes a pop-out with its page, and reports when it closes, whoever closed it. Returns the function that closes it. */
export function attachPopOut(popup: Window, onClosed: () => void): () => void {
  const close = () => popup.close();
  return together(
    listen(popup, { pagehide: onClosed }),
    listen(window, { pagehide: close }),
    close,
    onClosed,
  );
}
