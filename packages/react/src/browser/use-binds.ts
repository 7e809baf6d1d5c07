import type { Binds } from '@tilde-console/core';
import { useEffect } from 'react';
import { isTextField, listen, targetOf, together } from './listen';

/** By `MouseEvent.button`. */
export const MOUSE_BUTTONS = ['MOUSE1', 'MOUSE3', 'MOUSE2', 'MOUSE4', 'MOUSE5'];
export const wheelKey = (event: WheelEvent) => (event.deltaY < 0 ? 'MWHEELUP' : 'MWHEELDOWN');

/** Whether an event belongs to a console or a field of the page, and so not to the game. */
const isForPage = (event: Event) =>
  isTextField(targetOf(event)) || !!targetOf(event).closest?.('.tilde');
const isOnControl = (event: Event) =>
  isForPage(event) || !!targetOf(event).closest?.('a, button, input, label, summary');

/** Sends the keyboard, mouse and wheel to the binds while `live`. Nothing stays held afterwards. */
export function useBinds(binds: Binds, live: boolean) {
  useEffect(() => {
    if (!live) return;
    const { releaseAll } = binds;

    function keydown(event: KeyboardEvent) {
      if (isForPage(event) || !event.code) return;
      // Ctrl+R or Cmd+W stays the browser's, unless that very chord or its modifier is bound.
      const modifier = event.ctrlKey ? 'ctrl' : event.metaKey ? 'meta' : '';
      const isShortcut =
        modifier &&
        !binds.get(modifier) &&
        !binds.get(`${modifier}+${event.code}`) &&
        !binds.get(`${modifier}+shift+${event.code}`);
      const bound = event.repeat ? binds.get(event.code) : binds.press(event.code);
      if (bound && !isShortcut) event.preventDefault();
    }
    function keyup({ code = '', key }: KeyboardEvent) {
      // macOS sends no keyup for a key that is released while Cmd is down.
      if (key === 'Meta') releaseAll();
      else binds.release(code);
    }
    function wheel(event: WheelEvent) {
      if (!event.deltaY || isOnControl(event)) return;
      binds.press(wheelKey(event));
      binds.release(wheelKey(event));
    }
    // Pointer events, which an engine's preventDefault cannot suppress. A second button comes as a move.
    function pointer(event: PointerEvent) {
      const key = MOUSE_BUTTONS[event.button];
      if (!key || event.pointerType !== 'mouse') return;
      if (!(event.buttons & (1 << (Number(key[5]) - 1)))) binds.release(key);
      else if (!isOnControl(event)) binds.press(key);
    }
    const keepBrowserOut = (event: MouseEvent) => {
      const key =
        event.type === 'contextmenu' ? 'MOUSE2' : event.button > 2 && MOUSE_BUTTONS[event.button];
      if (key && binds.get(key) && !isOnControl(event)) event.preventDefault();
    };

    const pointers = { pointerdown: pointer, pointermove: pointer, pointerup: pointer };
    return together(
      listen(
        window,
        { keydown, keyup, ...pointers, contextmenu: keepBrowserOut, mouseup: keepBrowserOut },
        true,
      ),
      listen(window, { wheel }, { capture: true, passive: true }),
      listen(window, { blur: releaseAll, focusin: (event) => isForPage(event) && releaseAll() }),
      listen(document, { visibilitychange: releaseAll }),
      releaseAll,
    );
  }, [binds, live]);
}
