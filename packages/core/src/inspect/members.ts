import { attributesOf, read, readOwn } from './properties';

/** The first members of an object. Those of a list or a set have no keys. */
export interface Members {
  keys?: readonly unknown[];
  values: unknown[];
}

/** An object with more keys than this is slow to list. */
const MANY_KEYS = 10_000;
const KEYS_REMEMBERED = 1024;
const firstKeysOfHuge = new WeakMap<object, string[]>();

export const isList = (value: object): value is ArrayLike<unknown> =>
  Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value);

/** How many items a list, a set or a map has. */
export function sizeOf(value: object): number | undefined {
  if (Array.isArray(value)) return value.length;
  const isCollection = value instanceof Set || value instanceof Map;
  if (!isCollection && !isList(value)) return undefined;
  const size = read(value, isCollection ? 'size' : 'length');
  return typeof size === 'number' ? size : undefined;
}

/** No engine lists only some keys of an object, so this avoids listing a huge one where it can. */
function firstKeys(object: object, max: number): string[] {
  if (Object.hasOwn(object, max)) {
    // Indices come before every other key.
    const indices = Array.from({ length: max }, (_, index) => String(index));
    if (indices.every((key) => Object.prototype.propertyIsEnumerable.call(object, key)))
      return indices;
  }
  const remembered = firstKeysOfHuge.get(object)?.slice(0, max);
  if (remembered?.every((key) => Object.hasOwn(object, key))) return remembered;
  const keys = Object.keys(object);
  if (keys.length > MANY_KEYS) firstKeysOfHuge.set(object, keys.slice(0, KEYS_REMEMBERED));
  return keys.length > max ? keys.slice(0, max) : keys;
}

function readAttribute(object: object, key: string): unknown {
  try {
    const value = read(object, key);
    // The platform may have made it for this reading, and then no one else would handle it.
    if (value instanceof Promise) value.catch(() => undefined);
    return value;
  } catch (error) {
    return error;
  }
}

/** Its own fields, and then what the platform's getters give. */
function platformMembers(object: object, attributes: readonly string[], max: number): Members {
  // Every event has this as an own getter, and it says least.
  const own = firstKeys(object, max).filter((key) => key !== 'isTrusted');
  const isUnsetHandler = (key: string) => key.startsWith('on') && read(object, key) === null;
  const keys = [...new Set([...own, ...attributes])].filter((key) => !isUnsetHandler(key));
  keys.length = Math.min(keys.length, max);
  return { keys, values: keys.map((key) => readAttribute(object, key)) };
}

function firstOf<Item>(items: Iterable<Item>, max: number): Item[] {
  const first: Item[] = [];
  for (const item of items) if (first.push(item) >= max) break;
  return first;
}

/** At most `max` members, which is from 1 to 1,024. The value of a game's getter is `GETTER`. */
export function membersOf(object: object, max: number): Members {
  if (isList(object)) {
    const length = Math.min(sizeOf(object) ?? 0, max);
    const values: unknown[] = [];
    for (let index = 0; index < length; index++) values.push(readOwn(object, index));
    return { values };
  }
  if (object instanceof Set) return { values: firstOf(object, max) };
  if (object instanceof Map) {
    const pairs = firstOf(object, max);
    return { keys: pairs.map(([key]) => key), values: pairs.map(([, value]) => value) };
  }
  const attributes = attributesOf(Object.getPrototypeOf(object));
  if (attributes.length) return platformMembers(object, attributes, max);
  const keys = firstKeys(object, max);
  return { keys, values: keys.map((key) => readOwn(object, key)) };
}
