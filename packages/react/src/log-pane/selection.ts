import type { LogPosition } from '@tilde-console/core';
import { listen } from '../page/listen';
import { comparePositions, LINE_END, LINE_START } from '../state/log-line';
import { type LogModel, selectedText } from '../state/log-model';
import type { Rows } from './rows';

type Point = [node: Node, offset: number];
/** The two ends of the browser's selection. */
type Ends = [
  anchorNode: Node | null,
  anchorOffset: number,
  headNode: Node | null,
  headOffset: number,
];

/**
 * The selection lives in the model, as two places in the log, and the browser paints it. An end
 * that is out of view is painted at one of two unseen text nodes, before and after the rows, so the
 * browser still has something selected and offers Copy.
 */
export class PaneSelection {
  readonly stop: () => void;
  readonly #edges: [before: Node, after: Node];
  /** What the browser's selection was after the last `paint`. */
  #painted: Ends | undefined;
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
      selectionchange: () => this.#takeInChange(),
      copy: (event) => {
        this.#takeInChange();
        const text = selectedText(model);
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
    return !selection || comparePositions(selection.anchor, selection.head) === 0;
  }

  /** The event for a change comes later, and by then the rows may hold other lines. */
  beforeRender() {
    if (this.#model.selection) this.#takeInChange();
  }

  paint() {
    const { selection } = this.#model;
    if (!selection) return;
    const anchor = this.#locate(selection.anchor);
    const head = this.#locate(selection.head);
    // Both ends are on the same side of the view: select that edge's own character.
    if (anchor[0] === head[0] && this.#edges.includes(head[0]) && !this.isEmpty()) {
      anchor[1] = 0;
      head[1] = 1;
    }
    if (!this.#isAt([...anchor, ...head])) this.#native().setBaseAndExtent(...anchor, ...head);
    this.#painted = this.#nativeEnds();
  }

  /** Takes in a change that was not ours: a touch, assistive technology, or a click elsewhere. */
  #takeInChange() {
    if (this.#painted && this.#isAt(this.#painted)) return;
    this.#painted = this.#nativeEnds();
    const [anchorNode, anchorOffset, headNode, headOffset] = this.#painted;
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
    const [edgeBefore, edgeAfter] = this.#edges;
    if (!row) return [edgeAfter, 0];
    if (row.id === id) return row.locate(offset);
    // Its line is above the view, or else hidden between two rows.
    return row === all[0] ? [edgeBefore, 0] : row.locate(LINE_START);
  }

  #native(): Selection {
    // In Chromium, only a shadow root's own selection has the nodes inside it.
    const root = this.#scroller.getRootNode() as Document;
    return (root.getSelection?.() ?? this.#scroller.ownerDocument.getSelection())!;
  }

  #nativeEnds(): Ends {
    const { anchorNode, anchorOffset, focusNode, focusOffset } = this.#native();
    return [anchorNode, anchorOffset, focusNode, focusOffset];
  }

  #isAt(ends: Ends): boolean {
    return this.#nativeEnds().every((value, index) => value === ends[index]);
  }
}
