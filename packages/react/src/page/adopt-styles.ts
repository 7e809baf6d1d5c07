import { together } from './listen';

function adoptIn(root: Document | ShadowRoot, sheet: CSSStyleSheet): () => void {
  root.adoptedStyleSheets.push(sheet);
  return () => {
    root.adoptedStyleSheets = root.adoptedStyleSheets.filter((other) => other !== sheet);
  };
}

/**
 * Applies styles that a build carries as text, by the one way that a strict CSP allows. They go to
 * the shadow root that `container` is in, and always to its document, since the windows follow
 * whatever goes fullscreen. A pop-out copies them. Returns the function that takes them away.
 */
export function adoptStyles(css: string, container: Element | ShadowRoot): () => void {
  const doc = container.ownerDocument;
  const { CSSStyleSheet, ShadowRoot } = doc.defaultView!;
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(css);
  const root = container.getRootNode();
  const roots = root instanceof ShadowRoot ? [doc, root] : [doc];
  return together(...roots.map((each) => adoptIn(each, sheet)));
}
