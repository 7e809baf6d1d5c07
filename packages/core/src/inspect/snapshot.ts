/** A value as it was: either text, or a heading and brackets around labelled children. */
export type Snapshot = string | Branch;

interface Branch {
  open: string;
  close: string;
  children: Child[];
}

interface Child {
  /** Such as `x: `. Empty in a list. */
  label: string;
  snapshot: Snapshot;
}

/** A value whose snapshot is still to be taken, and the place where that goes. */
interface Visit {
  place: Child;
  value: unknown;
  ancestors: unknown[];
}

const MAX_DEPTH = 4;
const MAX_CHILDREN = 40;
const MAX_VALUES = 200;
const MAX_STRING = 200;
/** An array of up to this many items is shown without its length. */
const SHORT_ARRAY = 10;

export const UNREADABLE = '[Unreadable]';
/** Stands for a getter's value. A getter is never called: it may throw, be slow, or change the game. */
const GETTER = Symbol();

const tagOf = (value: object) => Object.prototype.toString.call(value).slice('[object '.length, -1);

/** Also true of an error from another frame. */
export const isError = (value: object): value is Error =>
  value instanceof Error || tagOf(value) === 'Error';

const isArrayLike = (value: object): value is ArrayLike<unknown> & Iterable<unknown> =>
  Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value);

interface DomNode {
  nodeName: string;
  id?: string;
  classList?: Iterable<string>;
}

const isDomNode = (value: object): value is DomNode => 'cloneNode' in value;

/** Such as `<canvas#game.paused>`. */
function describeNode({ nodeName, id, classList = [] }: DomNode): string {
  const name = nodeName.toLowerCase() + (id ? `#${id}` : '');
  return `<${[name, ...classList].join('.')}>`;
}

/** The text of anything that is not opened up. */
function leafText(value: unknown): string | undefined {
  if (typeof value === 'string') {
    return JSON.stringify(value.length > MAX_STRING ? value.slice(0, MAX_STRING) + '…' : value);
  }
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return `ƒ ${value.name}()`;
  if (typeof value !== 'object' || !value) return Object.is(value, -0) ? '-0' : String(value);
  if (value instanceof Date) return value.toJSON() ?? 'Invalid Date';
  if (isError(value) || /^(RegExp|URL)$/.test(tagOf(value))) return String(value);
  if (value instanceof ArrayBuffer) return `ArrayBuffer(${value.byteLength})`;
  return isDomNode(value) ? describeNode(value) : undefined;
}

function* childrenOf(value: object): Generator<[label: string, child: unknown]> {
  if (value instanceof Map) {
    for (const [key, item] of value) yield [`${leafText(key) ?? '{…}'} => `, item];
  } else if (isArrayLike(value) || value instanceof Set) {
    for (const item of value) yield ['', item];
  } else {
    for (const key of Object.keys(value)) {
      const property = Object.getOwnPropertyDescriptor(value, key)!;
      yield [`${key.slice(0, MAX_STRING)}: `, property.get ? GETTER : property.value];
    }
  }
}

function sizeOf(value: object): number | undefined {
  if (isArrayLike(value)) return value.length;
  return value instanceof Set || value instanceof Map ? value.size : undefined;
}

/** What stands before the bracket, such as `Map(2) `. Nothing for a plain object or a short array. */
function headingOf(value: object, size: number | undefined): string {
  const name = String(Object.getPrototypeOf(value)?.constructor?.name ?? 'Object');
  if (name === 'Object') return '';
  if (size === undefined) return `${name} `;
  return name === 'Array' && size <= SHORT_ARRAY ? '' : `${name}(${size}) `;
}

/** The brackets of an object, with a place for each child that the budget allows. Those join the queue. */
function openUp(value: object, ancestors: unknown[], queue: Visit[]): Branch {
  const size = sizeOf(value);
  const heading = headingOf(value, size);
  const children: Child[] = [];
  const branch = isArrayLike(value)
    ? { open: `${heading}[`, close: ']', children }
    : { open: `${heading}{`, close: '}', children };
  const isBudgetSpent = () => ancestors.length >= MAX_DEPTH || queue.length > MAX_VALUES;

  if (size !== 0 && isBudgetSpent()) {
    children.push({ label: '', snapshot: '…' });
    return branch;
  }
  const lineage = [...ancestors, value];
  for (const [label, child] of childrenOf(value)) {
    if (children.length === MAX_CHILDREN || isBudgetSpent()) {
      children.push({ label: '', snapshot: '…' });
      break;
    }
    const place: Child = { label, snapshot: '' };
    children.push(place);
    queue.push({ place, value: child, ancestors: lineage });
  }
  return branch;
}

function visit({ value, ancestors }: Visit, queue: Visit[]): Snapshot {
  if (value === GETTER) return '[Getter]';
  if (ancestors.includes(value)) return '[Circular]';
  try {
    return leafText(value) ?? openUp(value as object, ancestors, queue);
  } catch {
    return UNREADABLE;
  }
}

/** Breadth first, so that the budget goes to the nearest values of a large graph. */
export function takeSnapshot(value: unknown): Snapshot {
  const root: Child = { label: '', snapshot: '' };
  const queue: Visit[] = [{ place: root, value, ancestors: [] }];
  for (const next of queue) next.place.snapshot = visit(next, queue);
  return root.snapshot;
}
