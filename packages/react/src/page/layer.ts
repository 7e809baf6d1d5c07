import { deepest, encloses } from './elements';
import { bareFullscreen } from './fullscreen';
import { listen, together } from './listen';
import { raise, topModalDialog } from './top-layer';

/** An element over the whole page, for the windows and the overlay. `placeLayer` puts it there. */
export function createLayer(): HTMLElement {
  const layer = document.createElement('div');
  layer.className = 'tilde-layer';
  return layer;
}

/** The element outside which nothing takes input, if there is one that can hold a layer. */
function elementOnTop(modal: Element | undefined): Element | undefined {
  if (modal?.matches(':modal')) return modal;
  return bareFullscreen() ? undefined : deepest('fullscreenElement');
}

/** A dialog may be removed without being closed, which sends no event, so the document is observed. */
function watchDialog(dialog: Element, layer: HTMLElement, onStranded: () => void): () => void {
  const observer = new MutationObserver(() => {
    if (dialog.contains(layer) && !dialog.matches(':modal')) onStranded();
  });
  observer.observe(document, { subtree: true, childList: true, attributeFilter: ['open'] });
  return () => observer.disconnect();
}

/**
 * Keeps a layer on top. It lives inside `home`, so that it shares a shadow root's styles. It moves
 * into a fullscreen element and, with `overModal`, into the modal dialog that is open now, since
 * nothing outside those takes input. Returns the function that stops it, which leaves the layer where it is.
 */
export function placeLayer(
  layer: HTMLElement,
  home: HTMLElement,
  { overModal }: { overModal: boolean },
): () => void {
  const modal = overModal ? topModalDialog() : undefined;

  /** Returns false if the layer must stay put, because something in a host's panel is what is on top. */
  function moveToTop(): boolean {
    const top = elementOnTop(modal);
    if (top && layer.contains(top)) return false;
    const parent = top && !encloses(top, home) ? top : home;
    if (layer.parentNode !== parent) parent.append(layer);
    raise(layer);
    return true;
  }

  function follow() {
    // Focus cannot rest on what was inert a moment ago, so then it goes to the prompt.
    const toFocus =
      layer.querySelector<HTMLElement>(':focus') ??
      layer.querySelector<HTMLElement>('[data-tilde=input]');
    if (moveToTop()) toFocus?.focus({ preventScroll: true });
  }

  moveToTop();
  const stopListening = listen(document, { fullscreenchange: follow });
  return modal ? together(stopListening, watchDialog(modal, layer, follow)) : stopListening;
}
