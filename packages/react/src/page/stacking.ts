import { listen } from './listen';

/**
 * Puts a window in front of the others in its layer: now, and whenever it is pressed or focused.
 * Moving it in the DOM would lose its focus and its scroll. Returns the function that stops it.
 */
export function raiseWhenUsed(element: HTMLElement): () => void {
  function raise() {
    const all = [...(element.parentElement?.children ?? [])] as HTMLElement[];
    const levels = all
      .filter((other) => other !== element)
      .map(({ style }) => Number(style.zIndex));
    element.style.zIndex = String(Math.max(0, ...levels) + 1);
  }

  /** A focus that is only handed back, after a click in another window, leaves that one in front. */
  function focusin({ relatedTarget }: FocusEvent) {
    if (relatedTarget) raise();
  }

  raise();
  return listen(element, { pointerdown: raise, focusin }, { capture: true });
}
