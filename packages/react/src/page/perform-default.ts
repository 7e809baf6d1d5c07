// What a key would have done, had a listener of the page's not cancelled it before the console could
// stop it. `execCommand` is the only way to edit that keeps undo and sends input events.
import { deepest, isInConsole, isTextField, targetOf } from './elements';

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
  'Ctrl+Shift+z': 'redo',
  'Ctrl+y': 'redo',
};
/** The way in which each deletes a word. macOS has them on Alt. */
const WORD_DELETIONS: Record<string, string> = {
  'Ctrl+Backspace': 'backward',
  'Alt+Backspace': 'backward',
  'Ctrl+Delete': 'forward',
  'Alt+Delete': 'forward',
};

/** Goes round the console's own tab stops. */
function moveFocus(from: HTMLElement, step: 1 | -1) {
  const controls = from.closest('.tilde')?.querySelectorAll<HTMLElement>(':enabled, [tabindex]');
  const stops = [...(controls ?? [])].filter(
    ({ tabIndex, offsetWidth }) => tabIndex >= 0 && offsetWidth > 0,
  );
  stops.at((stops.indexOf(from) + step) % stops.length)?.focus();
}

function deleteWord(field: HTMLElement, direction: string) {
  const doc = field.ownerDocument;
  const selection = doc.getSelection();
  const { selectionStart, selectionEnd } = field as HTMLInputElement;
  if (selectionStart === selectionEnd) selection?.modify('extend', direction, 'word');
  doc.execCommand(direction === 'forward' ? 'forwardDelete' : 'delete');
}

function type(field: HTMLElement, event: KeyboardEvent) {
  // Ctrl with Alt is AltGr, which types.
  const isShortcut = (event.ctrlKey || event.metaKey) && !event.altKey;
  if (isShortcut) return;
  if ([...event.key].length === 1) field.ownerDocument.execCommand('insertText', false, event.key);
  else if (event.key === 'Enter' && !field.matches('input, select'))
    field.ownerDocument.execCommand('insertLineBreak');
}

function edit(field: HTMLElement, key: string, event: KeyboardEvent) {
  const move = CARET_MOVES[event.key];
  const wordDeletion = WORD_DELETIONS[key];
  if (move) {
    const byWord = event.ctrlKey || event.metaKey || event.altKey;
    const unit = move.unit ?? (byWord ? 'word' : 'character');
    const selection = field.ownerDocument.getSelection();
    selection?.modify(event.shiftKey ? 'extend' : 'move', move.direction, unit);
  } else if (wordDeletion) deleteWord(field, wordDeletion);
  else type(field, event);
}

/** Not the event's target: a handler may have moved the focus to the prompt. */
const focusedAfter = (event: Event) => deepest('activeElement', targetOf(event).ownerDocument)!;

/** A cancelled keydown loses all that the key does. */
export function performKeydown(key: string, event: KeyboardEvent) {
  const focused = focusedAfter(event);
  const command = EDIT_COMMANDS[key];

  if (event.key === 'Tab') moveFocus(focused, event.shiftKey ? -1 : 1);
  else if (command) focused.ownerDocument.execCommand(command);
  else if (isTextField(focused)) edit(focused, key, event);
  else if (key === 'Enter' || key === ' ') focused.click();
}

/** A cancelled keypress loses the character, or Enter's press of a button. */
export function performKeypress(event: KeyboardEvent) {
  const focused = focusedAfter(event);
  if (isTextField(focused)) type(focused, event);
  else if (event.key === 'Enter') focused.click();
}

/** A cancelled keyup loses Space's press of a button. */
export function performKeyup(event: KeyboardEvent) {
  const target = targetOf(event);
  if (event.key === ' ' && isInConsole(target) && !isTextField(target)) target.click();
}
