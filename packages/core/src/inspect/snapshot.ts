import {
  MAX_STRING,
  NEEDS_ESCAPES,
  opaqueText,
  primitiveText,
  quoted,
  shorten,
  UNREADABLE,
  wholeText,
} from './leaves';
import { isList, membersOf, sizeOf } from './members';
import { classOf, GETTER } from './properties';

/** A value as it was: either text, or a heading and brackets around labelled children. */
export type Snapshot = string | Branch;

interface Branch {
  /** The whole text, for an object that is not opened up. */
  open: string;
  close: string;
  /** One for each child, such as `x: `. A list has none. */
  labels: string[] | undefined;
  children: Snapshot[];
}

/** A branch, with what it takes to fill it in. */
interface Visit extends Branch {
  value: object;
  parent: Visit | undefined;
  depth: number;
}

const MAX_DEPTH = 4;
const MAX_CHILDREN = 40;
const MAX_VALUES = 200;
/** An array of up to this many items is shown without its length. */
const SHORT_ARRAY = 10;
const ELLIPSIS = '…';

/** What stands before the bracket, such as `Map(2) `. Nothing for a plain object or a short array. */
function headingOf(name: string, size: number | undefined): string {
  if (name === 'Object') return '';
  if (size === undefined) return `${name} `;
  return name === 'Array' && size <= SHORT_ARRAY ? '' : `${name}(${size}) `;
}

function fieldLabel(key: unknown): string {
  const name = shorten(key as string);
  return `${NEEDS_ESCAPES.test(name) ? quoted(name) : name}: `;
}

const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;

/** Takes one snapshot. Breadth first, so that the budget goes to the nearest values of a large graph. */
class Camera {
  /** Whether a value could change and still give the same snapshot. */
  partial = false;
  readonly #queue: Visit[] = [];
  #valuesLeft: number;

  constructor(maxValues: number) {
    this.#valuesLeft = maxValues;
  }

  take(value: unknown): Snapshot {
    const root = this.#place(value, undefined);
    for (const visit of this.#queue) {
      try {
        this.#fill(visit);
      } catch {
        this.#setLeaf(visit, UNREADABLE, true);
      }
    }
    return root;
  }

  /** An object's branch is empty at first, and joins the queue. */
  #place(value: unknown, parent: Visit | undefined): Snapshot {
    if (!isObject(value)) {
      const isCut = typeof value === 'string' && value.length > MAX_STRING;
      if (isCut || value === GETTER) this.partial = true;
      return primitiveText(value);
    }
    for (let above = parent; above; above = above.parent) {
      if (above.value === value) return '[Circular]';
    }
    const depth = parent ? parent.depth + 1 : 0;
    const visit = { open: '', close: '', labels: undefined, children: [], value, parent, depth };
    this.#queue.push(visit);
    return visit;
  }

  #setLeaf(visit: Visit, text: string, isPartial: boolean) {
    visit.open = shorten(text, MAX_STRING * MAX_CHILDREN);
    visit.close = '';
    visit.children = [];
    if (isPartial || visit.open !== text) this.partial = true;
  }

  #fill(visit: Visit) {
    const { value } = visit;
    const name = classOf(value);
    if (name !== 'Object' && name !== 'Array') {
      const whole = wholeText(value);
      const text = whole ?? opaqueText(value);
      if (text !== undefined) return this.#setLeaf(visit, text, whole === undefined);
    }
    const size = sizeOf(value);
    const isSquare = isList(value);
    visit.open = headingOf(name, size) + (isSquare ? '[' : '{');
    visit.close = isSquare ? ']' : '}';
    if (size === 0) return;
    this.#addChildren(visit);
    // Such as a promise, a weak map, or a class whose fields are private.
    if (!visit.children.length && name !== 'Object') this.partial = true;
  }

  #addChildren(visit: Visit) {
    const { value, depth, children } = visit;
    const room = depth < MAX_DEPTH ? Math.min(MAX_CHILDREN, this.#valuesLeft) : 0;
    if (room > 0) {
      const { keys, values } = membersOf(value, room + 1);
      const count = Math.min(values.length, room);
      this.#valuesLeft -= count;
      for (let index = 0; index < count; index++) children.push(this.#place(values[index], visit));
      const shownKeys = keys && keys.length > count ? keys.slice(0, count) : keys;
      visit.labels = shownKeys?.map(
        value instanceof Map ? (key) => this.#mapLabel(key) : fieldLabel,
      );
      if (values.length === count) return;
    }
    children.push(ELLIPSIS);
    this.partial = true;
  }

  #mapLabel(key: unknown): string {
    if (!isObject(key)) return `${this.#place(key, undefined) as string} => `;
    this.partial = true;
    return `${wholeText(key) ?? opaqueText(key) ?? '{…}'} => `;
  }
}

/** `partial` says that it leaves something out. */
export function takeSnapshot(value: unknown, maxValues = MAX_VALUES) {
  const camera = new Camera(maxValues);
  const snapshot = camera.take(value);
  return { snapshot, partial: camera.partial };
}
