import type { LogEntry } from '@tilde-console/core';
import { clamp } from '../state/clamp';
import { foldOf, LINE_END, LINE_START, spellLine } from '../state/log-line';
import type { LogModel } from '../state/log-model';
import { entryColor } from '../theme/entry-color';
import { presentIf } from '../theme/part';
import { applySpan, cutIntoPieces, type Piece } from './pieces';
import { withValueSpans } from './value-spans';

/** The styles of an entry as `text` spells it, which may go on into its detail. */
function spansOf({ spans = [], level, text: summary }: LogEntry, text: string) {
  // A problem is all in the colour of its level, so that it stands out.
  if (level === 'warn' || level === 'error') return spans;
  const showsValues = text.length > summary.length && spans.some(({ preview }) => preview);
  const detail = { from: summary.length, to: text.length, preview: true };
  return withValueSpans(text, showsValues ? [...spans, detail] : spans);
}

/** One mounted line. Rows are recycled, and a plain line costs only two writes of text. */
export class Row {
  readonly element: HTMLElement;
  id = -1;
  readonly #time: Text;
  readonly #plain: Text;
  /** The text nodes that spell the line, without its buttons and badge. */
  #nodes: Text[] = [];
  #prefixLength = 0;
  /** Stands for all that the last drawing depended on. */
  #drawnKey = '';
  /** What the element was last given, since asking the DOM costs more. */
  readonly #attributes: Record<string, string | undefined> = {};
  #color = '';
  readonly #doc: Document;

  constructor(doc: Document) {
    this.#doc = doc;
    this.element = this.#create('div', 'line');
    this.#time = doc.createTextNode('');
    this.#plain = doc.createTextNode('');
    this.element.appendChild(this.#create('span', 'time')).append(this.#time);
  }

  /** `epoch` changes when anything but the entry itself would change the drawing. */
  draw(entry: LogEntry, model: LogModel, epoch: number) {
    const { id, level, kind, count, spans, group } = entry;
    const open = model.expanded.has(id);
    this.#setAttribute('data-selected', presentIf(model.currentMatch === id));
    const isGroupFolded = group && model.isGroupFolded(id, group === 'collapsed');
    const key = `${id} ${count} ${epoch} ${open}`;
    if (key === this.#drawnKey) return;
    this.#drawnKey = key;
    const focused = this.id === id ? this.element.querySelector(':focus') : null;
    this.id = id;

    const { time, channel, text } = spellLine(entry, model);
    const { filter } = model.lines;
    const passes = filter?.matches(entry.text, entry.channel);
    const fold = foldOf(entry);
    const folded = fold && !open;
    const line = channel + (folded ? text.slice(0, fold.to) : text);
    const marks = filter && passes ? filter.ranges(line) : [];

    this.#setColor(entryColor(entry));
    this.#setAttribute('data-level', level);
    this.#setAttribute('data-kind', kind);
    this.#setAttribute('data-dimmed', presentIf(passes === false));
    this.#setAttribute('data-folded', presentIf(folded));
    this.#setAttribute('data-group', group && (isGroupFolded ? 'collapsed' : 'open'));
    this.#prefixLength = time.length + channel.length;
    this.#time.data = time;

    const hasObjects = model.opener?.offers(entry);
    if (!hasObjects && !fold && !spans && !group && marks.length === 0 && count === 1) {
      this.#drawPlain(line);
      return;
    }
    this.#clearAfterTime();
    const shownFrom = channel.length + (folded ? fold.from : 0);
    const buttons: HTMLElement[] = [];
    if (group) buttons.push(this.#createFoldButton('group-fold', 'Group', !isGroupFolded));
    if (fold) buttons.push(this.#createFoldButton('fold', 'Whole entry', open));
    if (hasObjects) buttons.push(this.#createButton('open-objects', 'Open in Objects'));
    const styles = spansOf(entry, text);
    for (const piece of cutIntoPieces(line.length, channel.length, shownFrom, styles, marks)) {
      if (piece.from === channel.length) this.element.append(...buttons);
      // Blank lines before a folded text keep their nodes, so that offsets hold.
      const isHidden = piece.from >= channel.length && piece.from < shownFrom;
      if (piece.to > piece.from) this.#appendPiece(line, piece, isHidden);
    }
    if (folded && fold.note) this.element.append(this.#create('span', 'fold-note', fold.note));
    if (count > 1) this.element.append(this.#create('span', 'count', `×${count}`));
    buttons
      .find(({ className }) => className === focused?.className)
      ?.focus({ preventScroll: true });
  }

  /** The DOM position of an offset from the start of the entry's text. */
  locate(offset: number): [Node, number] {
    let left = Math.max(0, offset + this.#prefixLength);
    for (const node of this.#nodes) {
      if (left <= node.length) return [node, left];
      left -= node.length;
    }
    const last = this.#nodes.at(-1)!;
    return [last, last.length];
  }

  /** The offset of a DOM position in this row. Its end stands for the whole text, folded or not. */
  offsetAt(node: Node, within: number): number {
    const range = this.#doc.createRange();
    range.setStart(this.element, 0);
    range.setEnd(node, within);
    const { length } = range.toString();
    if (length === 0) return LINE_START;
    return length >= this.text().length ? LINE_END : this.offsetOf(length);
  }

  /** The text that is drawn, prefix included. */
  text(): string {
    return this.#nodes.map((node) => node.data).join('');
  }

  /** Converts an offset from the start of the entry's text to an index in `text()`. */
  indexOf(offset: number): number {
    return clamp(offset + this.#prefixLength, 0, this.text().length);
  }

  /** The reverse of `indexOf`. */
  offsetOf(index: number): number {
    return index - this.#prefixLength;
  }

  #clearAfterTime() {
    this.#nodes = [this.#time];
    this.element.replaceChildren(this.#time.parentNode!);
  }

  #drawPlain(line: string) {
    this.#plain.data = line;
    const wasPlain = this.#nodes[1] === this.#plain;
    if (wasPlain) return;
    this.#clearAfterTime();
    this.#nodes.push(this.#plain);
    this.element.append(this.#plain);
  }

  #appendPiece(line: string, { from, to, span, marked }: Piece, isHidden: boolean) {
    const text = this.#doc.createTextNode(line.slice(from, to));
    const element = marked ? this.#create('mark', 'match') : this.#doc.createElement('span');
    if (span) applySpan(element, span);
    if (isHidden) element.style.display = 'none';
    element.append(text);
    this.#nodes.push(text);
    this.element.append(element);
  }

  #createButton(name: string, label: string) {
    const button = this.#create('button', name);
    button.setAttribute('type', 'button');
    button.setAttribute('aria-label', label);
    button.title = label;
    return button;
  }

  #createFoldButton(name: string, label: string, open: boolean) {
    const button = this.#createButton(name, label);
    button.setAttribute('aria-expanded', String(open));
    return button;
  }

  #create(tag: string, name: string, text = '') {
    const element = this.#doc.createElement(tag);
    element.className = `tilde-${name}`;
    element.dataset.tilde = name;
    element.textContent = text;
    return element;
  }

  #setColor(color: string) {
    if (this.#color === color) return;
    this.#color = color;
    this.element.style.color = color;
  }

  #setAttribute(name: string, value: string | undefined) {
    if (this.#attributes[name] === value) return;
    this.#attributes[name] = value;
    if (value === undefined) this.element.removeAttribute(name);
    else this.element.setAttribute(name, value);
  }
}
