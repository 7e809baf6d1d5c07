import { realTime } from '@tilde-console/core';
import { deepest, encloses, windowOf } from './elements';
import { joinRouter } from './key-router';
import { isUsingTouch, watchPresses } from './last-press';
import { listen, together } from './listen';

/** Where typing goes in a console: the prompt, or a locked one's token field. */
const mainField = (root: HTMLElement) =>
  root.querySelector<HTMLElement>('[data-tilde=input], [data-tilde=unlock] input');

/** Some browsers leave the focus on a disabled or hidden element, which then gets no keys. */
function takesKeys(element: HTMLElement): boolean {
  const isShown = element.checkVisibility?.({ visibilityProperty: true }) ?? true;
  return isShown && !element.matches(':disabled');
}

/**
 * When the focused element inside `root` is removed, disabled or hidden, gives the focus to the
 * prompt. The user can still take it away, by a press outside or by Tab. Returns the function that stops it.
 */
export function keepFocusIn(root: HTMLElement): () => void {
  const win = windowOf(root);
  const doc = win.document;
  const focusedNow = () => deepest('activeElement', doc);
  let hadFocus = encloses(root, focusedNow());
  /** Whether the user's last act is one that takes the focus elsewhere. */
  let leaving = false;
  let cancelFrame: (() => void) | undefined;

  /** Returns the element that it gave the focus to, if that was lost. */
  function restore(): HTMLElement | undefined {
    if (!hadFocus) return undefined;
    const focused = focusedNow() ?? doc.body;
    const isInside = encloses(root, focused);
    if (isInside && takesKeys(focused)) return undefined;

    hadFocus = isInside || (focused === doc.body && !leaving);
    if (!hadFocus) return undefined;
    const field = mainField(root);
    // After a touch, a field would raise the on-screen keyboard.
    const refuge = field && takesKeys(field) && !isUsingTouch() ? field : root;
    refuge.focus({ preventScroll: true });
    hadFocus = focusedNow() === refuge;
    return hadFocus ? refuge : undefined;
  }

  /** Browsers send no dependable event for such a loss, so it is looked for while the prompt lacks the focus. */
  function watch() {
    cancelFrame?.();
    cancelFrame = realTime.inNextFrame(() => {
      restore();
      if (hadFocus && !focusedNow()?.matches('[data-tilde=input]')) watch();
    }, win);
  }

  function focusin() {
    hadFocus = true;
    leaving = false;
    watch();
  }

  function pointerdown(event: PointerEvent) {
    leaving = !event.composedPath().includes(root);
  }

  function beforeKey(event: KeyboardEvent) {
    const refocused = restore();
    leaving = event.key === 'Tab';
    return refocused;
  }

  return together(
    listen(root, { focusin, focusout: watch }),
    listen(win, { pointerdown }, { capture: true }),
    watchPresses(win),
    joinRouter(win, 'focusKeeper', beforeKey),
    () => cancelFrame?.(),
  );
}
