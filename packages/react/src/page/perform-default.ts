import { isTextField, targetOf } from './elements';

const CARET_MOVES: Record<string, { direction: string; unit?: string }> = {
  ArrowLeft: { direction: 'backward' },
  ArrowRight: { direction: 'forward' },
  Home: { direction: 'backward', unit: 'lineboundary' },
  End: { direction: 'forward', unit: 'lineboundary' },
};
const EDIT_COMMANDS: Record<string, string> = {
  Backspace: 'delete',
  'Shift+Backspace': 'delete',
  Delete: 'forwardDelete',
  'Ctrl+a': 'selectAll',
  'Ctrl+c': 'copy',
  'Ctrl+x': 'cut',
  'Ctrl+z': 'undo',
};

/** Goes round the console's own tab stops. */
function moveFocus(from: HTMLElement, step: 1 | -1) {
  const controls = from.closest('.tilde')?.querySelectorAll<HTMLElement>(':enabled, [tabindex]');
  const stops = [...(controls ?? [])].filter(
    ({ tabIndex, offsetWidth }) => tabIndex >= 0 && offsetWidth > 0,
  );
  stops.at((stops.indexOf(from) + step) % stops.length)?.focus();
}

function moveCaretOrType(doc: Document, event: KeyboardEvent) {
  // Ctrl with Alt is AltGr, which types.
  const isShortcut = (event.ctrlKey || event.metaKey) && !event.altKey;
  const move = CARET_MOVES[event.key];
  if (move) {
    const unit = move.unit ?? (isShortcut ? 'word' : 'character');
    doc.getSelection()?.modify(event.shiftKey ? 'extend' : 'move', move.direction, unit);
  } else if ([...event.key].length === 1 && !isShortcut) {
    doc.execCommand('insertText', false, event.key);
  }
}

/**
 * Does what a key would have done, had a listener of the page's not cancelled it before the console
 * could stop it. `execCommand` is the only way to edit that keeps undo and sends input events.
 */
export function performDefault(key: string, event: KeyboardEvent) {
  // Not the event's target: a handler may have moved the focus to the prompt.
  const root = targetOf(event).getRootNode() as Document | ShadowRoot;
  const focused = root.activeElement as HTMLElement;
  const doc = focused.ownerDocument;
  const command = EDIT_COMMANDS[key];

  if (event.key === 'Tab') moveFocus(focused, event.shiftKey ? -1 : 1);
  else if (command) doc.execCommand(command);
  else if (isTextField(focused)) moveCaretOrType(doc, event);
  else if (key === 'Enter' || key === ' ') focused.click();
}
