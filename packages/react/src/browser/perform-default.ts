import { isTextField } from './listen';

const MOVES: Record<string, [direction: string, step?: string]> = {
  ArrowLeft: ['backward'],
  ArrowRight: ['forward'],
  Home: ['backward', 'lineboundary'],
  End: ['forward', 'lineboundary'],
};
const COMMANDS: Record<string, string> = {
  Backspace: 'delete',
  'Shift+Backspace': 'delete',
  Delete: 'forwardDelete',
  'Ctrl+a': 'selectAll',
  'Ctrl+c': 'copy',
  'Ctrl+x': 'cut',
  'Ctrl+z': 'undo',
};

function moveFocus(from: HTMLElement, step: number) {
  const stops = [
    ...(from.closest('.tilde')?.querySelectorAll<HTMLElement>(':enabled, [tabindex]') ?? []),
  ].filter((element) => element.tabIndex >= 0 && element.offsetWidth);
  stops.at((stops.indexOf(from) + step) % stops.length)?.focus();
}

/**
 * Does what a key would have done, had a listener of the page's not cancelled it before the console
 * could stop it. `execCommand` is the only way to edit that keeps undo and sends input events.
 */
export function performDefault(key: string, event: KeyboardEvent, target: HTMLElement) {
  const doc = target.ownerDocument;
  const move = MOVES[event.key];
  const shortcut = (event.ctrlKey || event.metaKey) && !event.altKey;
  if (event.key === 'Tab') moveFocus(target, event.shiftKey ? -1 : 1);
  else if (COMMANDS[key]) doc.execCommand(COMMANDS[key]);
  else if (!isTextField(target)) {
    if (key === 'Enter' || key === ' ') target.click();
  } else if (move) {
    doc
      .getSelection()
      ?.modify(
        event.shiftKey ? 'extend' : 'move',
        move[0],
        move[1] ?? (shortcut ? 'word' : 'character'),
      );
  } else if ([...event.key].length === 1 && !shortcut)
    doc.execCommand('insertText', false, event.key);
}
