import type { Binds } from '@tilde-console/core';
import { isInConsole, isTextField, targetOf } from './elements';
import { chordOf, isCapsLockTap, isModifier } from './key-names';
import { joinRouter } from './key-router';
import { listen, together } from './listen';
import { BUTTON_NAMES, buttonName, isButtonDown, wheelName } from './mouse-names';

/** Whether an event belongs to a console or a field of the page, and so not to the game. */
function isForPage(event: Event): boolean {
  const target = targetOf(event);
  return isTextField(target) || isInConsole(target);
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

function tap(binds: Binds, key: string) {
  binds.press(key);
  binds.release(key);
}

function attachKeyBinds(binds: Binds): () => void {
  /** The keys that are down, but for modifiers, by code: whether the press ran a bind. */
  const held = new Map<string, boolean>();

  function release(code: string) {
    held.delete(code);
    binds.release(code);
  }

  /** Returns whether the key is bound. */
  function press(event: KeyboardEvent): boolean {
    const { code } = event;
    if (event.repeat) return held.get(code) || !!(binds.get(code) ?? binds.get(chordOf(event)));
    // A key that goes down has been up, even if no keyup said so.
    release(code);
    const bound = binds.press(code);
    if (isCapsLockTap(event)) release(code);
    else if (!isModifier(event)) held.set(code, bound);
    return bound;
  }

  function keydown(event: KeyboardEvent) {
    if (isForPage(event)) return;
    const staysWithBrowser = isBrowserShortcut(event, binds);
    if (press(event) && !staysWithBrowser) event.preventDefault();
  }

  function keyup(event: KeyboardEvent) {
    if (isCapsLockTap(event) && !isForPage(event)) tap(binds, event.code);
    // macOS sends no keyup for a key that is released while Cmd is down.
    if (event.key === 'Meta') for (const code of [...held.keys()]) release(code);
    release(event.code);
  }

  return joinRouter(window, 'gameKeys', { keydown, keyup });
}

function attachMouseBinds(binds: Binds): () => void {
  // Pointer events, which an engine's preventDefault cannot suppress. A second button comes as a move.
  function onButton(event: PointerEvent) {
    const key = buttonName(event);
    if (!key || event.pointerType !== 'mouse') return;
    if (!isButtonDown(event)) binds.release(key);
    else if (!isOnControl(event)) binds.press(key);
  }

  /** The browser has begun to drag an image, a link or text, and will tell of no release. */
  function pointercancel({ pointerType }: PointerEvent) {
    if (pointerType === 'mouse') for (const key of BUTTON_NAMES) binds.release(key);
  }

  function wheel(event: WheelEvent) {
    if (event.deltaY && !isOnControl(event)) tap(binds, wheelName(event));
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
    listen(window, { ...buttons, pointercancel, contextmenu, mouseup }, { capture: true }),
    listen(window, { wheel }, { capture: true, passive: true }),
  );
}

/** Sends the keyboard, mouse and wheel to the binds. Returns the function that stops it, and leaves held what is held. */
export function listenForBinds(binds: Binds): () => void {
  const releaseAll = () => binds.releaseAll();

  function focusin(event: FocusEvent) {
    if (isForPage(event)) releaseAll();
  }

  return together(
    attachKeyBinds(binds),
    attachMouseBinds(binds),
    listen(window, { blur: releaseAll, focusin }),
    listen(document, { visibilitychange: releaseAll }),
  );
}

/** The same, but stopping it leaves nothing held. */
export function attachBinds(binds: Binds): () => void {
  return together(listenForBinds(binds), () => binds.releaseAll());
}
