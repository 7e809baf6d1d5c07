// What an object holds, in order. Maps and Sets are read with the platform's own methods, since a
// subclass's may change it, as a cache's `get` does.
import type { Step } from './path';
import { classGetters, ownKeys } from './reflect';

/** A child with a longer key goes by its place, which keeps paths and answers short. */
const MAX_KEY_LENGTH = 100;

export interface Child {
  step: Step;
  /** Its key in the object or the Map, or its index. */
  key: unknown;
  /** For an entry of a Map or a Set. */
  entry?: { value: unknown };
}

export const isTypedArray = (object: object) =>
  ArrayBuffer.isView(object) && !(object instanceof DataView);

const isList = (object: object) => Array.isArray(object) || isTypedArray(object);

/** How many items a collection has. Undefined for any other object. */
export function sizeOf(object: object): number | undefined {
  if (Array.isArray(object)) return object.length;
  if (isTypedArray(object)) return Reflect.get(Int8Array.prototype, 'length', object);
  if (object instanceof Map) return Reflect.get(Map.prototype, 'size', object);
  return object instanceof Set ? Reflect.get(Set.prototype, 'size', object) : undefined;
}

const mapHas = (map: object, key: unknown) => Map.prototype.has.call(map, key);

function stepOfKey(owner: object, key: unknown, place: number): Step {
  if (typeof key === 'number' && !mapHas(owner, String(key))) return String(key);
  return typeof key === 'string' && key.length <= MAX_KEY_LENGTH ? key : place;
}

/** The fields that follow a collection's items. A list's keys would be all its indices again. */
function fieldKeys(object: object): string[] {
  if (isList(object)) return [];
  const own = ownKeys(object);
  if (object instanceof Map) return own.filter((key) => !mapHas(object, key));
  const getters = object instanceof Set ? [] : classGetters(object);
  return getters.length > 0 ? own.concat(getters) : own;
}

export const countChildren = (object: object) => (sizeOf(object) ?? 0) + fieldKeys(object).length;

function* entriesOf(collection: object, from: number): Generator<Child> {
  const isMap = collection instanceof Map;
  const entries = (isMap ? Map : Set).prototype.entries.call(collection);
  let place = 0;
  for (const [key, value] of entries) {
    if (place >= from) {
      const step = isMap ? stepOfKey(collection, key, place) : String(place);
      yield { step, key: isMap ? key : place, entry: { value } };
    }
    place++;
  }
}

export function* childrenOf(object: object, from = 0): Generator<Child> {
  const size = sizeOf(object) ?? 0;
  if (isList(object)) for (let key = from; key < size; key++) yield { step: String(key), key };
  else if (from < size) yield* entriesOf(object, from);

  const keys = fieldKeys(object);
  for (let index = Math.max(0, from - size); index < keys.length; index++)
    yield { step: stepOfKey(object, keys[index], size + index), key: keys[index] };
}

export function someChildren(object: object, from: number, count: number): Child[] {
  const children = [];
  for (const child of childrenOf(object, from)) if (children.push(child) === count) break;
  return children;
}

/** The child that a step would be. If it is not an entry, the object may yet lack it. */
export function childAt(object: object, step: Step): Child | undefined {
  if (typeof step === 'number') return someChildren(object, step, 1)[0];
  if (object instanceof Set && /^\d+$/.test(step)) return childAt(object, Number(step));
  if (object instanceof Map) {
    const spellings = String(Number(step)) === step ? [step, Number(step)] : [step];
    const key = spellings.find((spelling) => mapHas(object, spelling));
    if (key !== undefined)
      return { step, key, entry: { value: Map.prototype.get.call(object, key) } };
  }
  return { step, key: step };
}
