import { useState } from 'react';
import { useBeforePaint } from '../hooks/use-latest';
import { listen } from './listen';
import { fullscreenElement, showsChildren } from './use-game-focus';
import { raise } from './use-popup';

/**
 * An element over the whole page for the window and the overlay. It lives inside `home`, so that it
 * shares a shadow root's styles, and moves into a fullscreen element, outside which nothing takes input.
 */
export function useLayer(home: HTMLElement | null): HTMLElement | undefined {
  const [layer, setLayer] = useState<HTMLElement>();
  useBeforePaint(() => {
    if (!home) return;
    const element = home.ownerDocument.createElement('div');
    element.className = 'tilde-layer';

    function place() {
      const full = fullscreenElement();
      const parent = full && showsChildren(full) && !full.contains(home) ? full : home!;
      const hadFocus = element.querySelector<HTMLElement>(':focus');
      if (element.parentNode !== parent) parent.append(element);
      raise(element);
      // Focus cannot rest on what was inert a moment ago.
      (hadFocus ?? element.querySelector<HTMLElement>('[role=combobox]'))?.focus({
        preventScroll: true,
      });
    }
    place();
    setLayer(element);
    const stop = listen(home.ownerDocument, { fullscreenchange: place });
    return () => {
      stop();
      element.remove();
    };
  }, [home]);
  return layer;
}
