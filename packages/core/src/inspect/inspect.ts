/** A value as it was: either text, or a heading and brackets around labelled children. */
type Snapshot = string | { open: string; close: string; children: [label: string, Snapshot][] };

const MAX_DEPTH = 4;
const MAX_CHILDREN = 40;
const MAX_VALUES = 200;
const MAX_STRING = 200;
const LINE_WIDTH = 100;
const MAX_CAUSES = 5;

const tagOf = (value: object) => Object.prototype.toString.call(value).slice(8, -1);
const isError = (value: object): value is Error =>
  value instanceof Error || tagOf(value) === 'Error';

/** The text of anything that is not opened up. */
function leaf(value: unknown): string | undefined {
  if (typeof value === 'string') {
    return JSON.stringify(value.length > MAX_STRING ? value.slice(0, MAX_STRING) + '…' : value);
  }
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return `ƒ ${value.name}()`;
  if (typeof value !== 'object' || !value) return Object.is(value, -0) ? '-0' : String(value);
  if (value instanceof Date) return value.toJSON() ?? 'Invalid Date';
  if (isError(value) || /^(RegExp|URL)$/.test(tagOf(value))) return String(value);
  if (value instanceof ArrayBuffer) return `ArrayBuffer(${value.byteLength})`;
  if ('cloneNode' in value) {
    const { nodeName, id, classList = [] } = value as unknown as Record<string, string>;
    return `<${[nodeName!.toLowerCase() + (id ? `#${id}` : ''), ...classList].join('.')}>`;
  }
  return undefined;
}

const GETTER = Symbol();

function* childrenOf(value: object, list: boolean): Generator<[string, unknown]> {
  if (value instanceof Map) {
    for (const [key, item] of value) yield [`${leaf(key) ?? '{…}'} => `, item];
  } else if (list) {
    for (const item of value as Iterable<unknown>) yield ['', item];
  } else {
    for (const key of Object.keys(value)) {
      // A getter is never called: it may throw, be slow, or change the game.
      const property = Object.getOwnPropertyDescriptor(value, key)!;
      yield [`${key.slice(0, MAX_STRING)}: `, property.get ? GETTER : property.value];
    }
  }
}

/** Breadth first, so that the budget goes to the nearest values of a large graph. */
function snapshot(root: unknown): Snapshot {
  const top: [string, Snapshot] = ['', ''];
  const queue: [slot: typeof top, value: unknown, parents: unknown[]][] = [[top, root, []]];
  for (const [slot, value, parents] of queue) {
    try {
      const text =
        value === GETTER ? '[Getter]' : parents.includes(value) ? '[Circular]' : leaf(value);
      if (text !== undefined) {
        slot[1] = text;
        continue;
      }
      const object = value as { length?: number; size?: number };
      const array = Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value);
      const list = array || value instanceof Set;
      const size = array ? object.length : list || value instanceof Map ? object.size : undefined;
      const name = String(Object.getPrototypeOf(value)?.constructor?.name ?? 'Object');
      const plain = name === 'Object' || (name === 'Array' && size! <= 10);
      const heading = plain ? '' : size === undefined ? `${name} ` : `${name}(${size}) `;
      const children: (typeof top)[] = [];
      slot[1] = { open: heading + (array ? '[' : '{'), close: array ? ']' : '}', children };
      const spent = () => parents.length >= MAX_DEPTH || queue.length > MAX_VALUES;
      if (size !== 0 && spent()) children.push(['', '…']);
      else {
        for (const [label, child] of childrenOf(object, list)) {
          const full = children.length === MAX_CHILDREN || spent();
          children.push(full ? ['', '…'] : [label, '']);
          if (full) break;
          queue.push([children.at(-1)!, child, [...parents, value]]);
        }
      }
    } catch {
      slot[1] = '[Unreadable]';
    }
  }
  return top[1];
}

/** On one line of about `room` characters. */
function inline(node: Snapshot, room: number): string {
  if (typeof node === 'string') return node;
  const parts = [];
  room -= node.open.length;
  for (const [label, child] of node.children) {
    const part = room > 0 ? label + inline(child, room - label.length) : '…';
    parts.push(part);
    if (room <= 0) break;
    room -= part.length + 2;
  }
  return node.open + parts.join(', ') + node.close;
}

function outline(node: Snapshot, indent: string): string {
  const line = inline(node, Infinity);
  if (typeof node === 'string' || line.length + indent.length < LINE_WIDTH - 20) return line;
  const lines = node.children.map(
    ([label, child]) => `${indent}  ${label}${outline(child, indent + '  ')}`,
  );
  return [node.open, ...lines, indent + node.close].join('\n');
}

function describeError(error: Error, causes: number): string {
  const { cause, stack = '' } = error;
  const heading = String(error);
  // V8 starts a stack with the heading as it was at the throw; Firefox and Safari leave it out.
  const frames = /^ +at [^]*/m.exec(stack)?.[0] ?? (stack.startsWith(heading) ? '' : stack);
  const text = `${heading}\n${frames}`.trimEnd();
  const inner: unknown[] = error instanceof AggregateError ? error.errors.slice(0, MAX_CAUSES) : [];
  if (cause !== undefined) inner.push(cause);
  // Shared out, so that errors which hold several stay bounded too.
  const left = Math.floor((causes - 1) / inner.length);
  return [
    text,
    ...(causes ? inner : []).map((reason) => `Caused by: ${inspect(reason, left).text}`),
  ].join('\n');
}

/** A value in bounded time and space. `detail` is there when one line could not hold it. */
export function inspect(value: unknown, causes = MAX_CAUSES): { text: string; detail?: string } {
  try {
    if (typeof value === 'object' && value && isError(value))
      return { text: describeError(value, causes) };
  } catch {
    return { text: '[Unreadable]' };
  }
  const tree = snapshot(value);
  const text = inline(tree, LINE_WIDTH);
  return text === inline(tree, Infinity) ? { text } : { text, detail: outline(tree, '') };
}
