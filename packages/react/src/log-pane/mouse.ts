import { listen, together } from '../page/listen';
import { startDragSelection } from './drag-selection';
import { hitTest } from './hit-test';
import type { Pane } from './pane';
import type { Row } from './row';

/** Selection by mouse, the wheel, and clicks on folded lines and groups. Returns the function that stops it. */
export function attachMouse(pane: Pane): () => void {
  const { scroller, model, selection } = pane;
  let endDrag: (() => void) | undefined;

  function mousedown(event: MouseEvent) {
    const target = event.target as HTMLElement;
    const onScrollbar = target === scroller;
    if (event.button !== 0 || onScrollbar || target.closest('button')) return;
    const hit = hitTest(pane, event);
    if (!hit) return;
    event.preventDefault();
    scroller.focus({ preventScroll: true });
    endDrag?.();
    endDrag = startDragSelection(pane, event, hit);
  }

  /** The line stays where it was clicked, rather than the end staying in view. */
  function toggleInPlace(row: Row, toggle: (id: number) => void) {
    toggle(row.id);
    const viewTop = scroller.getBoundingClientRect().top + scroller.clientTop;
    const above = viewTop - row.element.getBoundingClientRect().top;
    model.place = { following: false, id: row.id, above: Math.min(above, 0) };
    pane.render();
  }

  function click(event: MouseEvent) {
    const target = event.target as HTMLElement;
    const row = pane.rows.holding(target);
    if (!row) return;
    if (target.matches('.tilde-open-objects')) {
      const entry = model.log.at(row.id - model.log.firstId);
      if (entry?.id === row.id) model.opener?.open(entry);
    } else if (target.matches('.tilde-fold, .tilde-group-fold')) {
      // Safari does not focus a button that is clicked. The row keeps the focus as it is redrawn.
      target.focus({ preventScroll: true });
      toggleInPlace(row, target.matches('.tilde-fold') ? model.toggleFold : model.toggleGroup);
    } else if (selection.isEmpty()) {
      if (row.element.hasAttribute('data-group')) toggleInPlace(row, model.toggleGroup);
      else if (row.element.hasAttribute('data-folded')) toggleInPlace(row, model.toggleFold);
    }
  }

  /** Ours too, so that a notch moves the same distance however compressed the scrollbar is. */
  function wheel(event: WheelEvent) {
    if (event.ctrlKey || event.shiftKey || Math.abs(event.deltaX) > Math.abs(event.deltaY)) return;
    const pixelsByDeltaMode = [1, pane.lineHeight, pane.height];
    const moved = pane.scrollBy(event.deltaY * pixelsByDeltaMode[event.deltaMode]!);
    if (moved) event.preventDefault();
  }

  const stopListening = listen(scroller, { mousedown, click, wheel }, { passive: false });
  return together(stopListening, () => endDrag?.());
}
