import { isTextField, targetOf } from '../page/elements';
import { isModifier } from '../page/key-names';

/** The keys that type or paste. Space is not among them, since it presses the control. */
const TYPING_KEY = /^((Shift\+)?\S|Ctrl\+v)$/;
/** How much of the log's height each key scrolls from the prompt. */
const PAGE_KEYS: Record<string, number> = { PageUp: -0.9, PageDown: 0.9 };

/** A selection in a torn-off log takes the caret, though the prompt keeps the focus. Typing needs both. */
function restoreCaret(prompt: HTMLInputElement) {
  const selection = (prompt.getRootNode() as Partial<Document>).getSelection?.();
  if (!selection?.anchorNode?.parentElement?.closest('.tilde-tool-window')) return;
  prompt.setSelectionRange(prompt.selectionStart, prompt.selectionEnd);
}

/** Passes a key that its own part did not want to the window's prompt, or to the log, which may be torn off. Returns whether it took the key. */
export function handleStrayKey(
  root: HTMLElement,
  log: HTMLElement | undefined,
  key: string,
  event: KeyboardEvent,
): boolean {
  const target = targetOf(event);
  const prompt = root.querySelector<HTMLInputElement>('[role=combobox]');

  const isCopying = key === 'Ctrl+c' || isModifier(event);
  if (target === prompt && !isCopying) restoreCaret(prompt);

  const pages = PAGE_KEYS[key];
  if (pages && log && target === prompt) {
    log.scrollBy(0, pages * log.clientHeight);
    return true;
  }
  // Typing or pasting after a click in the log or on a control goes on in the prompt.
  if (TYPING_KEY.test(key) && !isTextField(target) && !target.closest('.tilde-host-panel'))
    prompt?.focus();
  return false;
}
