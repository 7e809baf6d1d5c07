import { type Page, PAGE_SIZE, type PageAddress } from './questions';

/** An object with more children than this has them in ranges. */
const MAX_UNGROUPED = 3 * PAGE_SIZE;

export interface Row {
  /** Unlike a path, it is in the tree only once. */
  id: string;
  label: string;
  /** Only a field has one: a range and a note do not. */
  path?: string;
  isRange?: boolean;
  isOpen: boolean;
  depth: number;
  /** Its place among its siblings, from 1, and their number. */
  place: number;
  siblings: number;
  /** The pages that list it and, if it is open, what is in it. */
  pages: PageAddress[];
}

/** A field at the top of the tree that is no root: one that was found, or logged. */
export interface Top {
  path: string;
  label: string;
}

interface Source {
  page(address: PageAddress): Page | undefined;
  open: ReadonlySet<string>;
}

/** The children from `from` up to `to` of the object at `path`. */
interface Stretch {
  path: string | null;
  from: number;
  to: number;
}

export const ROOTS: PageAddress = { path: null, from: 0 };

/** The id of a top's row. A root's, and those of all under it, are their paths. */
export const idOfTop = (path: string) => `\n${path}\n`;

/** The shortest ranges of which no more than a page cover `count` children. */
function rangeLength(count: number): number {
  let length = PAGE_SIZE;
  while (count > length * PAGE_SIZE) length *= PAGE_SIZE;
  return length;
}

/** The tree as a list: `tops`, then the roots if `withRoots`, each with all that is open in it. */
export function rowsOf({ page, open }: Source, tops: readonly Top[], withRoots: boolean): Row[] {
  const rows: Row[] = [];

  function addField(row: Omit<Row, 'isOpen'> & { path: string }) {
    const { id, path, depth } = row;
    const isOpen = open.has(id);
    const first = { path, from: 0 };
    rows.push({ ...row, isOpen, pages: isOpen ? [...row.pages, first] : row.pages });
    if (isOpen) addAll(`${id}.`, first, depth + 1);
  }

  function addNote(id: string, label: string, depth: number, address: PageAddress) {
    rows.push({ id, label, depth, isOpen: false, place: 1, siblings: 1, pages: [address] });
  }

  function addPage(prefix: string, address: PageAddress, depth: number, { from, to }: Stretch) {
    const children = page(address)?.children;
    if (!children) return addNote(`${prefix}\n${address.from}`, '…', depth, address);
    children.forEach(([step, label], index) => {
      const path = address.path === null ? step : `${address.path}.${step}`;
      const place = address.from - from + index + 1;
      const siblings = Math.max(place, to - from);
      addField({ id: prefix + step, label, path, depth, place, siblings, pages: [address] });
    });
  }

  function addRanges(prefix: string, { path, from, to }: Stretch, depth: number) {
    const length = rangeLength(to - from);
    const siblings = Math.ceil((to - from) / length);
    for (let place = 1; place <= siblings; place++) {
      const start = from + (place - 1) * length;
      const end = Math.min(to, start + length);
      const id = `${prefix}\n${start}+${length}`;
      const isOpen = open.has(id);
      const label = `[${start} … ${end - 1}]`;
      const pages = [{ path, from: 0 }];
      rows.push({ id, label, isRange: true, isOpen, depth, place, siblings, pages });
      if (isOpen) addStretch(prefix, { path, from: start, to: end }, depth + 1);
    }
  }

  function addStretch(prefix: string, stretch: Stretch, depth: number) {
    const { path, from, to } = stretch;
    if (to - from > MAX_UNGROUPED) return addRanges(prefix, stretch, depth);
    for (let start = from; start < to; start += PAGE_SIZE)
      addPage(prefix, { path, from: start }, depth, stretch);
  }

  function addAll(prefix: string, first: PageAddress, depth: number) {
    addStretch(prefix, { ...first, to: page(first)?.size ?? 0 }, depth);
  }

  tops.forEach((top, index) => {
    const place = { place: index + 1, siblings: tops.length };
    addField({ ...top, ...place, id: idOfTop(top.path), depth: 0, pages: [] });
  });
  if (withRoots) addAll('', ROOTS, 0);
  return rows;
}
