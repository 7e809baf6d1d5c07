import type { Log, LogPosition } from '@tilde-console/core';
import { addKeys } from '../page/key-router';
import { LINE_END, LINE_START } from '../state/log-line';
import type { Pane } from './pane';

/** Where a key takes the moving end of the selection. */
type Move = (head: LogPosition, pane: Pane) => LogPosition;

/** A step back is looked for in no more characters than this, since a line may be huge. */
const LOOK_BEHIND = 200;

/** The same offset, `step` shown lines on. Past the first or last line, that end of the log. */
function linesAway(pane: Pane, { id, offset }: LogPosition, step: number): LogPosition {
  const { lines } = pane.model;
  const index = lines.indexOf(id) + step;
  const nearestId = lines.at(Math.max(0, Math.min(index, lines.size - 1)))?.id ?? id;
  if (index < 0) return { id: nearestId, offset: LINE_START };
  if (index >= lines.size) return { id: nearestId, offset: LINE_END };
  return { id: nearestId, offset };
}

function byLines(step: number): Move {
  return (head, pane) => linesAway(pane, head, step);
}

function byPages(step: number): Move {
  return (head, pane) => linesAway(pane, head, step * linesInPage(pane));
}

/** `unit` matches what one step passes over, at the start of the text ahead or the end of the text behind. */
function alongLine(step: 1 | -1, unit: RegExp): Move {
  return ({ id, offset }, pane) => {
    const row = pane.rows.withId(id);
    if (!row) return { id, offset };
    const index = row.indexOf(offset);
    const text = row.text();
    const beyond =
      step > 0 ? text.slice(index) : text.slice(Math.max(0, index - LOOK_BEHIND), index);
    const passed = unit.exec(beyond)?.[0];
    if (passed) return { id, offset: row.offsetOf(index + step * passed.length) };
    return linesAway(pane, { id, offset: step > 0 ? LINE_START : LINE_END }, step);
  };
}

const linesInPage = (pane: Pane) => Math.max(1, Math.floor(pane.height / pane.lineHeight) - 1);
const endOfLog = (log: Log) => ({ id: log.firstId + log.size - 1, offset: LINE_END });

const SELECTION_MOVES: Record<string, Move> = {
  'Shift+ArrowUp': byLines(-1),
  'Shift+ArrowDown': byLines(1),
  'Shift+PageUp': byPages(-1),
  'Shift+PageDown': byPages(1),
  'Ctrl+Shift+Home': byLines(-Infinity),
  'Ctrl+Shift+End': byLines(Infinity),
  'Shift+Home': ({ id }) => ({ id, offset: LINE_START }),
  'Shift+End': ({ id }) => ({ id, offset: LINE_END }),
  'Shift+ArrowLeft': alongLine(-1, /[^]$/u),
  'Shift+ArrowRight': alongLine(1, /^[^]/u),
  'Ctrl+Shift+ArrowLeft': alongLine(-1, /\S*\s*$/u),
  'Ctrl+Shift+ArrowRight': alongLine(1, /^\s*\S*/u),
};

const ACTIONS: Record<string, (pane: Pane) => void> = {
  ArrowUp: (pane) => pane.scrollBy(-pane.lineHeight),
  ArrowDown: (pane) => pane.scrollBy(pane.lineHeight),
  PageUp: (pane) => pane.scrollBy(-linesInPage(pane) * pane.lineHeight),
  PageDown: (pane) => pane.scrollBy(linesInPage(pane) * pane.lineHeight),
  Home: (pane) => pane.scrollTo(0),
  End: (pane) => pane.scrollTo(1),
  'Ctrl+Home': (pane) => pane.scrollTo(0),
  'Ctrl+End': (pane) => pane.scrollTo(1),
  'Ctrl+a': ({ selection, model: { log } }) =>
    selection.set({ id: log.firstId, offset: LINE_START }, endOfLog(log)),
};

function extendSelection(pane: Pane, move: Move) {
  const { selection, place, log } = pane.model;
  const start = place.following ? endOfLog(log) : { id: place.id, offset: LINE_START };
  const { anchor, head } = selection ?? { anchor: start, head: start };
  // A step within a line needs that line mounted.
  pane.reveal(head.id);
  const next = move(head, pane);
  pane.selection.set(anchor, next);
  pane.reveal(next.id);
}

/** Scrolling and selection by keyboard. Returns the function that stops it. */
export function attachKeyboard(pane: Pane): () => void {
  return addKeys(pane.scroller, (key) => {
    const move = SELECTION_MOVES[key];
    const action = ACTIONS[key];
    if (move) extendSelection(pane, move);
    else if (action) action(pane);
    else return false;
    return true;
  });
}
