import type { Binds } from '@tilde-console/core';
import { isTextField, targetOf } from './elements';
import { listen, together } from './listen';
import { buttonName, isButtonDown, wheelName } from './mouse-names';

/** Whether an event belongs to a console or a field of the page, and so not to the game. */
function isForPage(event: Event): boolean {
  const target = targetOf(event);
  return isTextField(target) || !!target.closest?.('.tilde');
}

function isOnControl(event: Event): boolean {
  return isForPage(event) || !!targetOf(event).closest?.('a, button, input, label, summary');
}

/** Ctrl+R or Cmd+W stays the browser's, unless that very chord or its modifier is bound. */
function isBrowserShortcut({ ctrlKey, metaKey, code }: KeyboardEvent, binds: Binds): boolean {
  if (!ctrlKey && !metaKey) return false;
  const modifier = ctrlKey ? 'ctrl' : 'meta';
  const claims = [modifier, `${modifier}+${code}`, `${modifier}+shift+${code}`];
  return !claims.some((key) => binds.get(key));
}

function attachKeyBinds(binds: Binds): () => void {
  function keydown(event: KeyboardEvent) {
    if (isForPage(event) || !event.code) return;
    const staysWithBrowser = isBrowserShortcut(event, binds);
    const bound = event.repeat ? binds.get(event.code) : binds.press(event.code);
    if (bound && !staysWithBrowser) event.preventDefault();
  }

  function keyup({ code = '', key }: KeyboardEvent) {
    // macOS sends no keyup for a key that is released while Cmd is down.
    if (key === 'Meta') binds.releaseAll();
    else binds.release(code);
  }

  return listen(window, { keydown, keyup }, { capture: true });
}

function attachMouseBinds(binds: Binds): () => void {
  // Pointer events, which an engine's preventDefault cannot suppress. A second button comes as a move.
  function onButton(event: PointerEvent) {
    const key = buttonName(event);
    if (!key || event.pointerType !== 'mouse') return;
    if (!isButtonDown(event)) binds.release(key);
    else if (!isOnControl(event)) binds.press(key);
  }

  function wheel(event: WheelEvent) {
    if (!event.deltaY || isOnControl(event)) return;
    binds.press(wheelName(event));
    binds.release(wheelName(event));
  }

  function cancelIfBound(key: string, event: Event) {
    if (binds.get(key) && !isOnControl(event)) event.preventDefault();
  }

  function mouseup(event: MouseEvent) {
    // These would go back and forward in the browser's history.
    const key = buttonName(event);
    if (key === 'MOUSE4' || key === 'MOUSE5') cancelIfBound(key, event);
  }

  const contextmenu = (event: Event) => cancelIfBound('MOUSE2', event);
  const buttons = { pointerdown: onButton, pointermove: onButton, pointerup: onButton };
  return together(
    listen(window, { ...buttons, contextmenu, mouseup }, { capture: true }),
    listen(window, { wheel }, { capture: true, passive: true }),
  );
}

/** Sends the keyboard, mouse and wheel to the binds. Returns the function that stops it, and leaves nothing held. */
export function attachBinds(binds: Binds): () => void {
  const releaseAll = () => binds.releaseAll();

  function focusin(event: FocusEvent) {
    if (isForPage(event)) releaseAll();
  }

  return together(
    attachKeyBinds(binds),
    attachMouseBinds(binds),
    listen(window, { blur: releaseAll, focusin }),
    listen(document, { visibilitychange: releaseAll }),
    releaseAll,
  );
}
