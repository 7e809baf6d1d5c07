import type { LogEntry, Span, TextRange } from '@tilde-console/core';
import { cssColor, entryColor, readable } from '../theme/readable';
import { foldOf, LINE_END, LINE_START, spellLine } from './line';
import type { LogModel } from './log-model';

/** More coloured or marked pieces than this in one line are drawn plain. */
const MAX_PIECES = 500;

/** One mounted line. Rows are recycled, and a plain line costs only two writes of text. */
export class Row {
  readonly element: HTMLElement;
  id = -1;
  readonly #time: Text;
  readonly #plain: Text;
  /** The text nodes that spell the line, without its buttons and badge. */
  #nodes: Text[] = [];
  #prefixLength = 0;
  #drawn = '';
  readonly #applied: Record<string, string | undefined> = {};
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
    const { id, level, kind, count, spans } = entry;
    const open = model.expanded.has(id);
    this.#attribute('data-selected', model.currentMatch === id ? '' : undefined);
    const key = `${id} ${count} ${epoch} ${open}`;
    if (key === this.#drawn) return;
    this.#drawn = key;
    this.id = id;

    const { time, channel, text } = spellLine(entry, model);
    const { filter } = model.lines;
    const passes = filter?.matches(entry.text, entry.channel);
    const fold = foldOf(entry);
    const line = channel + (fold && !open ? text.slice(0, fold.length) : text);
    const marks = passes ? filter!.ranges(line) : [];
    const color = entryColor(entry);
    if (color !== this.#applied.color) this.element.style.color = this.#applied.color = color;
    this.#attribute('data-level', level);
    this.#attribute('data-kind', kind);
    this.#attribute('data-dimmed', passes === false ? '' : undefined);
    this.#attribute('data-folded', fold && !open ? '' : undefined);
    this.#prefixLength = time.length + channel.length;
    this.#time.data = time;

    const isPlain = !fold && !spans && !marks.length && count === 1;
    if (isPlain) this.#plain.data = line;
    if (isPlain && this.#nodes[1] === this.#plain) return;
    this.#nodes = isPlain ? [this.#time, this.#plain] : [this.#time];
    const children: Node[] = isPlain
      ? [this.#plain]
      : this.#pieces(line, channel.length, spans ?? [], marks, fold && open);
    if (fold?.note && !open) children.push(this.#create('span', 'fold-note', fold.note));
    if (count > 1) children.push(this.#create('span', 'count', `×${count}`));
    this.element.replaceChildren(this.#time.parentNode!, ...children);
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
    return length === 0
      ? LINE_START
      : length >= this.text().length
        ? LINE_END
        : length - this.#prefixLength;
  }

  /** The text that is drawn, prefix included. */
  text = () => this.#nodes.map((node) => node.data).join('');

  /** Converts an offset to an index in `text()`. */
  indexOf = (offset: number) =>
    Math.max(0, Math.min(offset + this.#prefixLength, this.text().length));
  offsetOf = (index: number) => index - this.#prefixLength;

  #pieces(
    line: string,
    textStart: number,
    spans: readonly Span[],
    marks: TextRange[],
    open: boolean | undefined,
  ) {
    const styled = spans
      .slice(0, MAX_PIECES)
      .map((span) => ({ ...span, from: span.from + textStart, to: span.to + textStart }));
    const marked = marks.slice(0, MAX_PIECES);
    const edges = [
      0,
      textStart,
      line.length,
      ...[...styled, ...marked].flatMap(({ from, to }) => [from, to]),
    ];
    const cuts = [...new Set(edges)].filter((edge) => edge <= line.length).sort((a, b) => a - b);
    return cuts.flatMap((from, index): Node[] => {
      const toggle = from === textStart && open !== undefined ? [this.#toggle(open)] : [];
      if (from === line.length) return toggle;
      const covers = (range: TextRange) => range.from <= from && from < range.to;
      const piece = marked.some(covers)
        ? this.#create('mark', 'match')
        : this.#doc.createElement('span');
      this.#nodes.push(
        piece.appendChild(this.#doc.createTextNode(line.slice(from, cuts[index + 1]))),
      );
      const span = styled.find(covers);
      if (span) applyStyle(piece.style, span);
      return [...toggle, piece];
    });
  }

  #toggle(open: boolean) {
    const button = this.#create('button', 'fold');
    button.setAttribute('type', 'button');
    button.setAttribute('aria-label', 'Whole entry');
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

  #attribute(name: string, value: string | undefined) {
    if (this.#applied[name] === value) return;
    this.#applied[name] = value;
    if (value === undefined) this.element.removeAttribute(name);
    else this.element.setAttribute(name, value);
  }
}

function applyStyle(
  style: CSSStyleDeclaration,
  { color, background, bold, italic, underline }: Span,
) {
  if ((color ?? background) !== undefined) style.color = readable(color, false, background);
  if (background !== undefined) style.backgroundColor = cssColor(background);
  if (bold) style.fontWeight = 'bold';
  if (italic) style.fontStyle = 'italic';
  if (underline) style.textDecoration = 'underline';
}
