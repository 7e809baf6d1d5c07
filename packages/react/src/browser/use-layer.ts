import { type SyntheticEvent, useMemo } from 'react';
import { useBeforePaint } from '../hooks/use-latest';
import { listen } from './listen';
import { bareFullscreen, deepest, encloses, modalDialog, raise } from './top-layer';

const stop = (event: SyntheticEvent) => event.stopPropagation();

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
 * shares a shadow root's styles. It moves into a fullscreen element, and while `open` into a modal
 * dialog, since nothing outside those takes input.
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
    const place = () => {
      const top = (open && modalDialog()) || (!bareFullscreen() && deepest('fullscreenElement'));
      const parent = top && !encloses(top, home) ? top : home;
      const hadFocus = layer.querySelector<HTMLElement>(':focus');
      if (layer.parentNode !== parent) parent.append(layer);
      raise(layer);
      // Focus cannot rest on what was inert a moment ago.
      return hadFocus ?? layer.querySelector<HTMLElement>('[role=combobox]');
    };
    const follow = () => place()?.focus({ preventScroll: true });
    const onDialog = ({ target }: Event) => open && target instanceof HTMLDialogElement && follow();
    place();
    return listen(document, { fullscreenchange: follow, toggle: onDialog, close: onDialog }, true);
  }, [home, layer, open]);
  return layer;
}
