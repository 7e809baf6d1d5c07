import { type Child, sizeOf, someChildren } from './children';
import { type Field, type Fields, insideOf } from './fields';
import { shorten } from './path';
import { classOf, isObject } from './reflect';

const MAX_STRING = 80;
const MAX_NAME = 40;
const PREVIEWED_FIELDS = 4;

/** What stands for a getter's value. */
export const UNRUN = '(…)';

const quoted = (text: string, length: number) => JSON.stringify(shorten(text, length));

/** A minified class's name says nothing, but three.js and Phaser keep the real one in `type`. */
function kindOf(fields: Fields, object: object): string {
  const name = classOf(object);
  const type = /^[A-Z]\w{2}/.test(name) ? undefined : fields.plainValue(object, 'type');
  return typeof type === 'string' && type ? type : name;
}

/** An object's class, with its size or its name, such as `Array(14)` or `Sprite "player"`. */
function headingOf(fields: Fields, object: object): string {
  const kind = shorten(kindOf(fields, object), MAX_NAME);
  const size = sizeOf(object);
  if (size !== undefined) return `${kind}(${size})`;
  const name = fields.nameOf(object);
  return name ? `${kind} ${quoted(name, MAX_NAME)}` : kind;
}

/** A field in a few words, without what it holds. */
export function glimpse(fields: Fields, field: Field | undefined, length = MAX_STRING): string {
  if (!field) return '(empty)';
  const { value, isSecret, stop, getter } = field;
  if (isSecret) return '***';
  if (getter?.hasRun === false) return UNRUN;
  if (stop) return `(${stop})`;
  if (typeof value === 'string') return quoted(value, length);
  if (typeof value === 'bigint') return shorten(`${value}n`, length);
  if (value instanceof Date) return Date.prototype.toJSON.call(value) ?? 'Invalid Date';
  return isObject(value) ? headingOf(fields, value) : shorten(String(value), length);
}

/** A child's key, for people. */
export function labelOf(fields: Fields, { key }: Child): string {
  if (typeof key !== 'string') return glimpse(fields, fields.holding(key));
  return key ? shorten(key, MAX_STRING) : '""';
}

/** A field on one line. An object with no name or size to go by shows its first fields. */
export function preview(fields: Fields, field: Field | undefined): string {
  const heading = glimpse(fields, field);
  const object = field && insideOf(field);
  if (!object || sizeOf(object) !== undefined) return heading;
  if (object instanceof Date || fields.nameOf(object)) return heading;
  const parts = someChildren(object, 0, PREVIEWED_FIELDS + 1).map((child, index) => {
    if (index === PREVIEWED_FIELDS) return '…';
    const inner = fields.ofChild(object, child);
    const text = inner?.getter ? UNRUN : glimpse(fields, inner, MAX_NAME);
    return `${labelOf(fields, child)}: ${text}`;
  });
  return `${heading === 'Object' ? '' : `${heading} `}{${parts.join(', ')}}`;
}
