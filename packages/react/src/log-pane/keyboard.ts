import type { LogPosition } from '@tilde-console/core';
import { addKeys } from '../browser/key-router';
import { LINE_END, LINE_START } from './line';
import type { Pane } from './pane';

type Move = (head: LogPosition, pane: Pane) => LogPosition;

function lineFrom(
  { model: { lines } }: Pane,
  id: number,
  step: number,
  offset: number,
): LogPosition {
  const index = lines.indexOf(id) + step;
  const entry = lines.at(Math.max(0, Math.min(index, lines.size - 1)));
  return {
    id: entry?.id ?? id,
    offset: index < 0 ? LINE_START : index >= lines.size ? LINE_END : offset,
  };
}

const byLines =
  (count: (pane: Pane) => number): Move =>
  (head, pane) =>
    lineFrom(pane, head.id, count(pane), head.offset);

/** `unit` matches what one step passes over, at the start of the text ahead or the end of the text behind. */
const along =
  (step: 1 | -1, unit: RegExp): Move =>
  (head, pane) => {
    const row = pane.rows.withId(head.id);
    if (!row) return head;
    const index = row.indexOf(head.offset);
    const passed = unit.exec(
      step > 0 ? row.text().slice(index) : row.text().slice(Math.max(0, index - 200), index),
    )?.[0];
    if (!passed) return lineFrom(pane, head.id, step, step > 0 ? LINE_START : LINE_END);
    return { id: head.id, offset: row.offsetOf(index + step * passed.length) };
  };

const page = (pane: Pane) => Math.max(1, Math.floor(pane.height / pane.lineHeight) - 1);

const EXTENDS: Record<string, Move> = {
  'Shift+ArrowUp': byLines(() => -1),
  'Shift+ArrowDown': byLines(() => 1),
  'Shift+PageUp': byLines((pane) => -page(pane)),
  'Shift+PageDown': byLines(page),
  'Ctrl+Shift+Home': byLines(() => -Infinity),
  'Ctrl+Shift+End': byLines(() => Infinity),
  'Shift+Home': ({ id }) => ({ id, offset: LINE_START }),
  'Shift+End': ({ id }) => ({ id, offset: LINE_END }),
  'Shift+ArrowLeft': along(-1, /[^]$/u),
  'Shift+ArrowRight': along(1, /^[^]/u),
  'Ctrl+Shift+ArrowLeft': along(-1, /\S*\s*$/u),
  'Ctrl+Shift+ArrowRight': along(1, /^\s*\S*/u),
};

const ACTIONS: Record<string, (pane: Pane) => unknown> = {
  ArrowUp: (pane) => pane.scrollBy(-pane.lineHeight),
  ArrowDown: (pane) => pane.scrollBy(pane.lineHeight),
  PageUp: (pane) => pane.scrollBy(-page(pane) * pane.lineHeight),
  PageDown: (pane) => pane.scrollBy(page(pane) * pane.lineHeight),
  Home: (pane) => pane.scrollTo(0),
  End: (pane) => pane.scrollTo(1),
  'Ctrl+Home': (pane) => pane.scrollTo(0),
  'Ctrl+End': (pane) => pane.scrollTo(1),
  'Ctrl+a': ({ selection, model: { log } }) =>
    selection.set(
      { id: log.firstId, offset: LINE_START },
      { id: log.firstId + log.size - 1, offset: LINE_END },
    ),
};

/** Scrolling and selection by keyboard. */
export function attachKeyboard(pane: Pane): () => void {
  return addKeys(pane.scroller, (key) => {
    const move = EXTENDS[key];
    if (!move) return ACTIONS[key] && (ACTIONS[key](pane), true);
    const { selection, place, log } = pane.model;
    const start = place.following
      ? { id: log.firstId + log.size - 1, offset: LINE_END }
      : { id: place.id, offset: LINE_START };
    const { anchor = start, head = start } = selection ?? {};
    // A step within a line needs that line mounted.
    pane.reveal(head.id);
    const next = move(head, pane);
    pane.selection.set(anchor, next);
    pane.reveal(next.id);
    return true;
  });
}
