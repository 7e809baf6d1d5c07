import { listen, targetOf } from './listen';

const ACCENT = /^[\^`´¨~ˇ°˚¸]$/;

/**
 * The system remembers a dead key even if its keydown was cancelled, and spends it on what is typed
 * next: as a composition on macOS and Linux, and as "^s" or "â" on Windows. This takes the accent
 * back out. Returns the function that stops it.
 */
export function dropDeadKey(win: Window): () => void {
  const stop = listen(
    win,
    {
      beforeinput(event) {
        const field = targetOf(event) as HTMLInputElement;
        const typed = event.data ?? '';
        if (!field.closest('.tilde') || !typed) return stop();
        if (event.cancelable) {
          const plain = ACCENT.test(typed) ? '' : typed.normalize('NFD').replace(/\p{M}/gu, '');
          stop();
          if (plain === typed) return;
          event.preventDefault();
          if (plain) win.document.execCommand('insertText', false, plain);
        } else if (!ACCENT.test(typed)) stop();
      },
      input(event) {
        const field = targetOf(event);
        stop();
        // Leaving the field commits the composition, and the accent can then be deleted.
        field.blur();
        field.focus();
        win.document.execCommand('delete');
      },
    },
    true,
  );
  return stop;
}
