import { fieldsTypeOf, t, type ValueType } from '@tilde-console/core';
import { sizeOf } from './children';
import { type Field, type Fields, insideOf } from './fields';
import { isObject, ownKeys } from './reflect';

/** A vector or a colour may have a few flags beside its numbers, such as `isVector3`. */
const MAX_SHAPE_KEYS = 6;

const bigint = () =>
  t.custom({
    parse(text) {
      if (!/^-?\d+n?$/.test(text)) throw new Error('it is a whole number.');
      return BigInt(text.replace('n', ''));
    },
  });

/** A sprite has `x` and `y` too, so an object counts only if it has no other numbers, and no objects. */
function shapeOf(fields: Fields, object: object) {
  const isCandidate = Object.hasOwn(object, 'x') || Object.hasOwn(object, 'r');
  if (!isCandidate || sizeOf(object) !== undefined) return undefined;
  const keys = ownKeys(object);
  if (keys.length > MAX_SHAPE_KEYS) return undefined;
  const isPlain = (value: unknown) => value !== undefined && !isObject(value);
  if (!keys.every((key) => isPlain(fields.plainValue(object, key)))) return undefined;
  const numbers = keys.filter((key) => typeof fields.plainValue(object, key) === 'number');
  if (!/^(xyz?|a?bgr)$/.test(numbers.sort().join(''))) return undefined;
  // The type is found by reading these, which must not be getters.
  const isInherited = (key: string) => key in object && !Object.hasOwn(object, key);
  return [...'xyzrgba'].some(isInherited) ? undefined : fieldsTypeOf(object);
}

/** The type of what a field holds now, if it is one that can be typed. */
export function typeOf(fields: Fields, field: Field): ValueType<unknown> | undefined {
  const { value } = field;
  if (typeof value === 'number') return t.float();
  if (typeof value === 'boolean') return t.bool();
  if (typeof value === 'bigint') return bigint();
  if (typeof value === 'string') return /^#[\da-f]{6}$/.test(value) ? t.color() : t.string();
  const object = insideOf(field);
  return object && shapeOf(fields, object);
}
