import { type SyntheticEvent, useMemo } from 'react';
import { useBeforePaint } from '../hooks/use-latest';
import { listen, together } from './listen';
import { bareFullscreen, deepest, encloses, modalDialog, raise } from './top-layer';

/** The host's own panels are left alone: their menus and dialogs may listen on the document. */
const stop = (event: SyntheticEvent) =>
  (event.target as Element).closest('.tilde, .tilde-host-panel')?.matches('.tilde') &&
  event.stopPropagation();

/**
 * For the layer's parent in React: a press on the console must not shoot, lock the pointer or be
 * cancelled by the game. Releases pass, since the game may have seen the press.
 */
export const KEEP_POINTER = {
  onPointerDown: stop,
  onMouseDown: stop,
  onClick: stop,
  onDoubleClick: stop,
  onAuxClick: stop,
  onContextMenu: stop,
  onWheel: stop,
  onTouchStart: stop,
  onTouchMove: stop,
};

/**
 * An element over the whole page for the window and the overlay. It lives inside `home`, so that it
 * shares a shadow root's styles. It moves into a fullscreen element, and into a modal dialog that
 * it opens over, since nothing outside those takes input.
 */
export function useLayer(home: HTMLElement | null, open: boolean): HTMLElement | undefined {
  const layer = useMemo(
    () =>
      home ? Object.assign(document.createElement('div'), { className: 'tilde-layer' }) : undefined,
    [home],
  );
  useBeforePaint(() => () => layer?.remove(), [layer]);
  useBeforePaint(() => {
    if (!home || !layer) return;
    const modal = open ? modalDialog() : undefined;
    const place = () => {
      const top = modal?.matches(':modal')
        ? modal
        : !bareFullscreen() && deepest('fullscreenElement');
      // Something in a host's panel may be what is on top.
      if (top && layer.contains(top)) return;
      const parent = top && !encloses(top, home) ? top : home;
      const hadFocus = layer.querySelector<HTMLElement>(':focus');
      if (layer.parentNode !== parent) parent.append(layer);
      raise(layer);
      // Focus cannot rest on what was inert a moment ago.
      return hadFocus ?? layer.querySelector<HTMLElement>('[role=combobox]');
    };
    const follow = () => place()?.focus({ preventScroll: true });
    place();
    // A dialog may be removed without being closed, which sends no event.
    const observer = new MutationObserver(
      () => modal!.contains(layer) && !modal!.matches(':modal') && follow(),
    );
    if (modal)
      observer.observe(document, { subtree: true, childList: true, attributeFilter: ['open'] });
    return together(listen(document, { fullscreenchange: follow }), () => observer.disconnect());
  }, [home, layer, open]);
  return layer;
}
