import type { LogEntry } from '@tilde-console/core';
import type { LogModel } from '../state/log-model';
import { Row } from './row';

/** The mounted rows, in order. A row that stays in view keeps its nodes, and so its focus and selection. */
export class Rows {
  all: Row[] = [];
  #epoch = 0;
  readonly #model: LogModel;

  constructor(
    readonly container: HTMLElement,
    model: LogModel,
  ) {
    this.#model = model;
  }

  /** Makes the next `mount` draw every row afresh. */
  invalidate() {
    this.#epoch++;
  }

  /** Mounts the shown lines from index `first` up to `end`, and gives each one's height. */
  mount(first: number, end: number): number[] {
    const entries: LogEntry[] = [];
    for (let index = first; index < end; index++) entries.push(this.#model.lines.at(index)!);
    const wanted = new Set(entries.map(({ id }) => id));
    const staying = new Map(
      this.all.filter(({ id }) => wanted.has(id)).map((row) => [row.id, row]),
    );
    const free = this.all.filter(({ id }) => !wanted.has(id));
    // When every row is new, as in a flood, they are rewritten where they stand.
    const toRemove = staying.size > 0 ? free : free.slice(entries.length);
    for (const row of toRemove) row.element.remove();

    let next = this.container.firstChild;
    this.all = entries.map((entry) => {
      const row = staying.get(entry.id) ?? free.shift() ?? new Row(this.container.ownerDocument);
      row.draw(entry, this.#model, this.#epoch);
      if (row.element === next) next = next.nextSibling;
      else this.container.insertBefore(row.element, next);
      return row;
    });
    return this.all.map((row) => row.element.offsetHeight);
  }

  /** The row that a node is in. */
  holding(node: Node | null): Row | undefined {
    return this.all.find((row) => row.element.contains(node));
  }

  withId(id: number): Row | undefined {
    return this.all.find((row) => row.id === id);
  }
}
