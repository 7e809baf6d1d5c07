// The stylesheet comes with the windows, so these few elements are styled through the CSSOM, which no policy forbids.
import { listen } from '../page/listen';

const STYLES = {
  layer: `position: fixed; inset: 8px 8px auto; z-index: 2147483646; display: block; width: auto; margin: 0;
    padding: 0; border: 0; background: none; pointer-events: none`,
  plate: `display: grid; gap: 4px; justify-items: start; box-sizing: border-box; max-width: 480px; padding: 8px;
    outline: 0; color: #eee; background: #181818; font: 13px/1.4 monospace; overflow-wrap: anywhere;
    pointer-events: auto`,
  // iOS zooms in on a field with smaller text.
  control: `box-sizing: border-box; padding: 2px 6px; border: 1px solid #888; color: inherit; background: #000;
    font: 16px monospace; resize: none; user-select: text`,
};

export function styled<Tag extends keyof HTMLElementTagNameMap>(tag: Tag, as: keyof typeof STYLES) {
  const element = document.createElement(tag);
  element.style.cssText = STYLES[as];
  return element;
}

/** A box with a message. It counts as a part of the console, and a press on it does not reach the game. */
export function createPlate(name: string, role: 'status' | 'alert', text: string) {
  const plate = styled('div', 'plate');
  plate.className = 'tilde';
  plate.dataset.tilde = name;
  plate.tabIndex = -1;
  const message = document.createElement('span');
  message.role = role;
  message.textContent = text;
  plate.append(message);

  const stop = (event: Event) => event.stopPropagation();
  const presses = { pointerdown: stop, mousedown: stop, click: stop, contextmenu: stop };
  listen(plate, { ...presses, touchstart: stop, wheel: stop }, { passive: true });
  return { plate, message };
}
