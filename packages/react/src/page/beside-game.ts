// For what stays on screen while the game is played.
import { realTime } from '@tilde-console/core';
import { deepest, encloses, isTextField, targetOf, windowOf } from './elements';
import { addKeys, joinRouter } from './key-router';
import { listen, together } from './listen';

/** Hands back the focus that a pointer brings into `root`, unless it goes to a field. */
function guardFocus(root: HTMLElement) {
  const win = windowOf(root);
  let focusedBefore: HTMLElement | undefined;
  /** From a press in `root` until Tab. A player holds keys while clicking, which misleads `:focus-visible`. */
  let byPointer = false;

  function giveBack() {
    const focused = deepest('activeElement', win.document);
    if (!encloses(root, focused)) return;
    focused?.blur();
    focusedBefore?.focus({ preventScroll: true });
  }

  function focusin(event: FocusEvent) {
    const control = targetOf(event);
    const from = (event.relatedTarget ?? undefined) as HTMLElement | undefined;
    // A field that closes leaves no `from`, and the game's element must not be forgotten for that.
    if (from && !encloses(root, from)) focusedBefore = from;
    // A key button is a field too: it waits for a key.
    if (isTextField(control) || control.matches('.tilde-key')) return;
    if (!byPointer && control.matches(':focus-visible')) return;

    // The binds let go when they hear the focus enter a console.
    event.stopPropagation();
    giveBack();
  }

  function pointerdown(event: PointerEvent) {
    byPointer = event.composedPath().includes(root);
    if (byPointer && deepest('activeElement', win.document) === win.document.body)
      focusedBefore = undefined;
    // A game that cancels the press would leave the focus in a field.
    if (!byPointer) giveBack();
  }

  function noteTab({ key }: KeyboardEvent) {
    if (key === 'Tab') byPointer = false;
    return false;
  }

  const stop = together(
    listen(root, { focusin }),
    listen(win, { pointerdown }, { capture: true }),
    joinRouter(win, 'hotkey', noteTab),
  );
  return { giveBack, isByPointer: () => byPointer, stop };
}

/**
 * A control in `root` that is used with the mouse hands the focus straight back, so the game keeps
 * its keys and binds. A field keeps the focus, and so does a control that is reached by keyboard.
 * Returns the function that stops it.
 */
export const leaveFocusWithGame = (root: HTMLElement) => guardFocus(root).stop;

/**
 * `leaveFocusWithGame`, for a window with fields. While the focus is in it, the game hears no keys.
 * Escape gives them back, and so does a mouse user's Enter in a field or choice from a list.
 */
export function shareKeysWithGame(root: HTMLElement): () => void {
  const { giveBack, isByPointer, stop } = guardFocus(root);

  /** Waits for the field to act. One that refused its text keeps the focus. */
  function finishEntry(field: HTMLElement) {
    if (!isByPointer() || !root.contains(field) || field.closest('.tilde-host-panel')) return;
    setTimeout(() => {
      // On a busy page, a Tab may have come first.
      if (isByPointer() && !field.matches('[aria-invalid=true]')) giveBack();
    });
  }

  function change(event: Event) {
    if (targetOf(event).matches('select')) finishEntry(targetOf(event));
  }

  /** A list that closes on the choice that it had sends no event. Without `:open`, Escape must do. */
  function click(event: MouseEvent) {
    const list = targetOf(event);
    if (!list.matches('select') || !CSS.supports('selector(:open)')) return;
    const check = () => (list.matches(':open') ? realTime.inNextFrame(check) : finishEntry(list));
    if (list.matches(':open')) check();
  }

  /** A hotkey, since the field takes Enter and Escape before the window would hear them. */
  function noteEndOfEntry(event: KeyboardEvent) {
    const endsEntry = event.key === 'Enter' || event.key === 'Escape';
    if (endsEntry && targetOf(event).matches?.('input')) finishEntry(targetOf(event));
    return false;
  }

  function leaveAtEscape(key: string) {
    if (key === 'Escape') giveBack();
    return key === 'Escape';
  }

  return together(
    giveBack,
    stop,
    listen(root, { change, click }),
    joinRouter(windowOf(root), 'hotkey', noteEndOfEntry),
    addKeys(root, leaveAtEscape),
  );
}
