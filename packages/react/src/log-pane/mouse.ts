import type { LogPosition } from '@tilde-console/core';
import { listen, together, windowOf } from '../browser/listen';
import { compare, LINE_END, LINE_START } from './line';
import type { Pane } from './pane';
import type { Row } from './row';

/** Pixels a frame that the view scrolls, for each pixel that a drag is past its edge. */
const EDGE_SPEED = 0.6;
const WORD = /[\p{L}\p{N}\p{M}_]+|\s+|[^]/gu;

/** The row and place nearest to a point, which may be outside the pane. */
function positionAt(
  { scroller, rows, height }: Pane,
  x: number,
  y: number,
): [Row, LogPosition] | undefined {
  const doc = scroller.ownerDocument;
  const box = scroller.getBoundingClientRect();
  x = Math.max(box.left + 2, Math.min(x, box.left + scroller.clientWidth - 1));
  y = Math.max(box.top + 2, Math.min(y, box.top + height - 1));
  const under = rows.all.find(({ element }) => element.getBoundingClientRect().bottom > y);
  const row = under ?? rows.all.at(-1);
  if (!row) return undefined;

  const root = scroller.getRootNode();
  const caret = doc.caretPositionFromPoint?.(
    x,
    y,
    root === doc ? undefined : { shadowRoots: [root as ShadowRoot] },
  );
  const range = caret ? undefined : doc.caretRangeFromPoint?.(x, y);
  const node = caret?.offsetNode ?? range?.startContainer ?? null;
  const hit = under && row.element.contains(node);
  return [
    row,
    {
      id: row.id,
      offset: hit ? row.offsetAt(node!, caret?.offset ?? range!.startOffset) : LINE_END,
    },
  ];
}

/** What one, two or three clicks take: a point, a word or a line. */
function unitAt([row, position]: [Row, LogPosition], clicks: number): [LogPosition, LogPosition] {
  const at = (offset: number) => ({ id: row.id, offset });
  if (clicks > 2) return [at(LINE_START), at(LINE_END)];
  const index = row.indexOf(position.offset);
  const words = clicks === 2 ? [...row.text().matchAll(WORD)] : [];
  const touching = words.filter(
    (word) => word.index <= index && index <= word.index + word[0].length,
  );
  // The caret falls between two characters, and a word on either side is what was meant.
  const word = touching.find(([text]) => /[\p{L}\p{N}_]/u.test(text)) ?? touching.at(-1);
  return word
    ? [at(row.offsetOf(word.index)), at(row.offsetOf(word.index + word[0].length))]
    : [position, position];
}

/**
 * Selection by mouse, the wheel, and clicks on folded lines. The drag is ours, because the browser's
 * would run out of the pane, and loses its anchor when that row is recycled.
 */
export function attachMouse(pane: Pane): () => void {
  const { scroller, model, selection } = pane;
  const win = windowOf(scroller);
  let endDrag: (() => void) | undefined;

  function mousedown(down: MouseEvent) {
    const target = down.target as HTMLElement;
    const hit = positionAt(pane, down.clientX, down.clientY);
    if (down.button || target === scroller || target.closest('button') || !hit) return;
    down.preventDefault();
    scroller.focus({ preventScroll: true });
    endDrag?.();

    const anchor = down.shiftKey ? model.selection?.anchor : undefined;
    const [start, end] = anchor ? [anchor, anchor] : unitAt(hit, down.detail);
    const wasFollowing = model.place.following;
    let pointer = down;
    let frame = 0;

    function extend() {
      const now = positionAt(pane, pointer.clientX, pointer.clientY);
      if (!now) return;
      const [from, to] = unitAt(now, down.detail);
      if (compare(from, start) < 0) selection.set(end, from);
      else selection.set(start, to);
    }
    function scrollAtEdges() {
      const box = scroller.getBoundingClientRect();
      const past = (at: number, low: number, high: number) =>
        (Math.min(at - low, 0) + Math.max(at - high, 0)) * EDGE_SPEED;
      const [x, y] = [
        past(pointer.clientX, box.left, box.right),
        past(pointer.clientY, box.top, box.bottom),
      ];
      if (x) scroller.scrollLeft += x;
      if (y) pane.scrollBy(y);
      extend();
      frame = win.requestAnimationFrame(scrollAtEdges);
    }
    function mousemove(move: MouseEvent) {
      pointer = move;
      extend();
    }
    function mouseup() {
      endDrag?.();
      if (wasFollowing && selection.isEmpty()) model.place.following = true;
      pane.render();
    }

    pane.held = true;
    model.place.following = false;
    endDrag = together(
      listen(win, { mousemove, mouseup }, true),
      listen(win, { blur: mouseup }),
      () => {
        win.cancelAnimationFrame(frame);
        pane.held = false;
        endDrag = undefined;
      },
    );
    scrollAtEdges();
  }

  function click(event: MouseEvent) {
    const target = event.target as HTMLElement;
    const row = pane.rows.holding(target);
    const onToggle = target.matches('.tilde-fold');
    if (!row || !(onToggle || (row.element.hasAttribute('data-folded') && selection.isEmpty())))
      return;
    for (const id of model.expanded) if (id < model.log.firstId) model.expanded.delete(id);
    if (!model.expanded.delete(row.id)) model.expanded.add(row.id);
    // The line stays where it was clicked, rather than the end staying in view.
    const above =
      scroller.getBoundingClientRect().top +
      scroller.clientTop -
      row.element.getBoundingClientRect().top;
    model.place = { following: false, id: row.id, above: Math.min(above, 0) };
    pane.render();
    if (onToggle) row.element.querySelector('button')?.focus({ preventScroll: true });
  }

  /** Ours too, so that a notch moves the same distance however compressed the scrollbar is. */
  function wheel(event: WheelEvent) {
    if (event.ctrlKey || event.shiftKey || Math.abs(event.deltaX) > Math.abs(event.deltaY)) return;
    const unit = [1, pane.lineHeight, pane.height][event.deltaMode]!;
    if (pane.scrollBy(event.deltaY * unit)) event.preventDefault();
  }

  return together(listen(scroller, { mousedown, click, wheel }, { passive: false }), () =>
    endDrag?.(),
  );
}
