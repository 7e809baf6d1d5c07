import { targetOf } from './elements';
import { listen } from './listen';

const ACCENT = /^[\^`´¨~ˇ°˚¸]$/;

function withoutAccent(typed: string): string {
  return ACCENT.test(typed) ? '' : typed.normalize('NFD').replace(/\p{M}/gu, '');
}

/**
 * The system remembers a dead key even if its keydown was cancelled, and spends it on what is typed
 * next: as a composition on macOS and Linux, and as "^s" or "â" on Windows. This takes the accent
 * back out. Returns the function that stops it.
 */
export function dropDeadKey(win: Window): () => void {
  function beforeinput(event: InputEvent) {
    const typed = event.data ?? '';
    const inConsole = targetOf(event).closest('.tilde');
    // A composition cannot be cancelled, so its accent is deleted once it is in.
    const isComposedAccent = !event.cancelable && ACCENT.test(typed);
    if (inConsole && isComposedAccent) return;

    stop();
    const plain = withoutAccent(typed);
    if (!inConsole || !event.cancelable || plain === typed) return;
    event.preventDefault();
    if (plain) win.document.execCommand('insertText', false, plain);
  }

  function deleteComposedAccent(event: Event) {
    const field = targetOf(event);
    stop();
    // Leaving the field commits the composition, and the accent can then be deleted.
    field.blur();
    field.focus();
    win.document.execCommand('delete');
  }

  const stop = listen(win, { beforeinput, input: deleteComposedAccent }, { capture: true });
  return stop;
}
