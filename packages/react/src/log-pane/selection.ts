import type { LogPosition } from '@tilde-console/core';
import { listen } from '../browser/listen';
import { compare, LINE_END, LINE_START, textBetween } from './line';
import type { LogModel } from './log-model';
import type { Rows } from './rows';

type Point = [node: Node, offset: number];

/**
 * The selection lives in the model, as two places in the log, and the browser paints it. An end
 * that is out of view is painted at one of two unseen text nodes, before and after the rows, so the
 * browser still has something selected and offers Copy.
 */
export class PaneSelection {
  readonly stop: () => void;
  readonly #edges: [before: Node, after: Node];
  /** What the browser's selection was after the last `paint`. */
  #painted: unknown[] = [];
  readonly #scroller: HTMLElement;
  readonly #rows: Rows;
  readonly #model: LogModel;

  constructor(scroller: HTMLElement, rows: Rows, model: LogModel) {
    this.#scroller = scroller;
    this.#rows = rows;
    this.#model = model;
    this.#edges = [
      rows.container.previousSibling!.firstChild!,
      rows.container.nextSibling!.firstChild!,
    ];
    // Painting one from before would take the caret from the prompt, which has the focus now.
    model.selection = undefined;
    this.stop = listen(scroller.ownerDocument, {
      selectionchange: () => this.#read(),
      copy: (event) => {
        this.#read();
        const text =
          model.selection && textBetween(model, model.selection.anchor, model.selection.head);
        if (!text) return;
        event.clipboardData?.setData('text/plain', text);
        event.preventDefault();
      },
    });
  }

  set(anchor: LogPosition, head: LogPosition) {
    this.#model.selection = { anchor, head };
    this.paint();
  }

  isEmpty() {
    const { selection } = this.#model;
    return !selection || !compare(selection.anchor, selection.head);
  }

  /** The event for a change comes later, and by then the rows may hold other lines. */
  beforeRender() {
    if (this.#model.selection) this.#read();
  }

  paint() {
    const { selection } = this.#model;
    if (!selection) return;
    const anchor = this.#locate(selection.anchor);
    const head = this.#locate(selection.head);
    // Both ends are on the same side of the view: select that edge's own character.
    if (anchor[0] === head[0] && this.#edges.includes(head[0]) && !this.isEmpty())
      [anchor[1], head[1]] = [0, 1];
    if (!this.#isAt([...anchor, ...head])) this.#native().setBaseAndExtent(...anchor, ...head);
    this.#painted = this.#points();
  }

  /** Takes in a change that was not ours: a touch, assistive technology, or a click elsewhere. */
  #read() {
    if (this.#isAt(this.#painted)) return;
    const [anchorNode, anchorOffset, headNode, headOffset] = (this.#painted = this.#points());
    const before = this.#model.selection;
    const anchor = this.#positionOf(anchorNode, anchorOffset, before?.anchor);
    const head = this.#positionOf(headNode, headOffset, before?.head);
    this.#model.selection = anchor && head && { anchor, head };
  }

  #positionOf(
    node: Node | null,
    offset: number,
    before: LogPosition | undefined,
  ): LogPosition | undefined {
    const row = this.#rows.holding(node);
    if (row) return { id: row.id, offset: row.offsetAt(node!, offset) };
    if (!node || !this.#scroller.contains(node)) return undefined;
    if (this.#edges.includes(node) && before) return before;
    const range = this.#scroller.ownerDocument.createRange();
    range.setStart(node, offset);
    const next = this.#rows.all.find(({ element }) => range.comparePoint(element, 0) >= 0);
    const near = next ?? this.#rows.all.at(-1);
    return near && { id: near.id, offset: next ? LINE_START : LINE_END };
  }

  #locate({ id, offset }: LogPosition): Point {
    const { all } = this.#rows;
    const row = all.find((other) => other.id >= id);
    if (row && (row.id === id || row !== all[0]))
      return row.locate(row.id === id ? offset : LINE_START);
    return [this.#edges[row ? 0 : 1], 0];
  }

  #native(): Selection {
    // In Chromium, only a shadow root's own selection has the nodes inside it.
    const root = this.#scroller.getRootNode() as Document;
    return (root.getSelection?.() ?? this.#scroller.ownerDocument.getSelection())!;
  }

  #points() {
    const { anchorNode, anchorOffset, focusNode, focusOffset } = this.#native();
    return [anchorNode, anchorOffset, focusNode, focusOffset] as [
      Node | null,
      number,
      Node | null,
      number,
    ];
  }

  #isAt(points: unknown[]) {
    return this.#points().every((value, index) => value === points[index]);
  }
}
