import { headingOfError, isError } from './errors';
import { GETTER, read, readText, tagOf } from './properties';

export const MAX_STRING = 200;
export const UNREADABLE = '[Unreadable]';

export const NEEDS_ESCAPES = /["\\\0-\x1f\ud800-\udfff]/;

export const shorten = (text: string, length = MAX_STRING) =>
  text.length > length ? `${text.slice(0, length)}…` : text;

export const quoted = (text: string) =>
  NEEDS_ESCAPES.test(text) ? JSON.stringify(text) : `"${text}"`;

/** The text of anything but an object. */
export function primitiveText(value: unknown): string {
  if (typeof value === 'number') return Object.is(value, -0) ? '-0' : `${value}`;
  if (typeof value === 'string') return quoted(shorten(value));
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return `ƒ ${readText(value, 'name') ?? ''}()`;
  return value === GETTER ? '[Getter]' : String(value);
}

/** The text of an object that says all there is to it. */
export function wholeText(value: object): string | undefined {
  if (value instanceof Date) return value.toJSON() ?? 'Invalid Date';
  if (isError(value)) return headingOfError(value);
  const tag = tagOf(value);
  return tag === 'RegExp' || tag === 'URL' ? String(value) : undefined;
}

/** Such as `<canvas#game.paused>`. */
function describeNode(node: object, nodeName: string): string {
  const id = readText(node, 'id');
  const classList = read(node, 'classList');
  const classes = classList && classList !== GETTER ? (classList as Iterable<string>) : [];
  return `<${[nodeName.toLowerCase() + (id ? `#${id}` : ''), ...classes].join('.')}>`;
}

/** The text of an object that is named and not opened. Reading the DOM's getters would lay out the page. */
export function opaqueText(value: object): string | undefined {
  if (value instanceof ArrayBuffer) return `ArrayBuffer(${value.byteLength})`;
  if (tagOf(value) === 'Window') return 'Window';
  const nodeName = 'cloneNode' in value && readText(value, 'nodeName');
  return nodeName ? describeNode(value, nodeName) : undefined;
}
