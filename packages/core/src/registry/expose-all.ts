import type { AnyCvarOptions } from '../cvars/spec';
import { reasonOf } from '../inspect/reason-of';
import type { Described, Disposable } from '../registration/registration';
import { isName } from '../syntax/quote';
import { fieldsTypeOf } from '../values/object-types';
import { t } from '../values/types';
import type { NameRegistrar } from './name-registrar';

/** By field: its options, or for a nested object the same again. `false` leaves it out. */
type Each = Readonly<Record<string, unknown>>;

type Fields = Record<string, unknown>;

interface Place {
  prefix: string;
  group: string | undefined;
  each: Each;
  /** The objects that lead here, this one included. */
  path: readonly object[];
}

const HEX_COLOR = /^#([\da-f]{3}|[\da-f]{6}|[\da-f]{8})$/i;

function isPlainObject(value: unknown): value is object {
  if (typeof value !== 'object' || !value) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null;
}

/** A plain object with more in it than a vector or a colour, such as a rectangle, is a group too. */
const isGroup = (value: unknown): value is object =>
  isPlainObject(value) && fieldsTypeOf(value)?.fields.length !== Object.keys(value).length;

/** The options that give a value its editor, or `undefined` if it has none. */
function editorFor(value: unknown): AnyCvarOptions | undefined {
  if (typeof value === 'string') return HEX_COLOR.test(value) ? { type: t.color() } : {};
  if (typeof value === 'number' || typeof value === 'boolean' || fieldsTypeOf(value)) return {};
  if (!Array.isArray(value) || !value.every(Number.isFinite)) return undefined;
  if (value.length === 2) return { type: t.vec2() };
  return value.length === 3 ? { type: t.vec3() } : undefined;
}

/** A nested object's own options may be written as a dotted path too. */
function eachWithin(each: Each, key: string): Each {
  const dotted = Object.entries(each)
    .filter(([path]) => path.startsWith(`${key}.`))
    .map(([path, options]) => [path.slice(key.length + 1), options]);
  return { ...(each[key] as Each | undefined), ...Object.fromEntries(dotted) };
}

/** Whether a field's options give it a type. For a nested object, they may be those of fields that are so named. */
function givesType(own: AnyCvarOptions, value: unknown): boolean {
  if (typeof own.type?.parse === 'function') return true;
  return !!own.options && !(isGroup(value) && 'options' in value);
}

/** Where the fields of a nested object go. */
function placeWithin(place: Place, key: string, nested: object): Place {
  if (place.path.includes(nested)) throw new Error('it leads back to an object that holds it.');
  return {
    prefix: `${place.prefix}${key}.`,
    group: place.group ? `${place.group}/${key}` : key,
    each: eachWithin(place.each, key),
    path: [...place.path, nested],
  };
}

/** `exposeAll`. A field that cannot be exposed costs one warning, and not the rest. */
export function createExposeAll(names: NameRegistrar, warn: (text: string) => void) {
  return function exposeAll(
    prefix: string,
    root: object,
    given: object = {},
    shared: Described = {},
  ): Disposable {
    if (typeof prefix !== 'string' || Object(root) !== root)
      throw new Error("Give exposeAll a prefix and then an object, as in exposeAll('', params).");
    /** By name, in lower case. */
    const handles = new Map<string, Disposable>();

    function register(name: string, add: () => Disposable) {
      if (handles.has(name.toLowerCase()))
        throw new Error('another field has that name, since names ignore case.');
      handles.set(name.toLowerCase(), add());
    }

    /** Flags add up, so that a field's own cannot open what `shared` closes. */
    function optionsFor(key: string, place: Place, own: AnyCvarOptions): AnyCvarOptions {
      const flags = (shared.flags ?? 0) | (own.flags ?? 0);
      return { ...shared, label: key, group: place.group, ...own, flags };
    }

    function exposeField(object: Fields, key: string, place: Place, own: AnyCvarOptions) {
      const name = place.prefix + key;
      if (!isName(name)) throw new Error('it cannot be typed as a name.');
      const value = object[key];
      const options = optionsFor(key, place, own);

      if (givesType(own, value))
        return register(name, () => names.expose(name, object, key, options));
      if (isGroup(value)) return exposeFields(value, placeWithin(place, key, value));
      if (typeof value === 'function') {
        const run = () => (object[key] as () => unknown)();
        return register(name, () => names.command(name, { ...options, args: {}, run }));
      }
      const editor = editorFor(value);
      if (editor) register(name, () => names.expose(name, object, key, { ...editor, ...options }));
    }

    function exposeFields(object: object, place: Place) {
      const keys = Object.keys(object);
      for (const key of keys) {
        const own = Object.hasOwn(place.each, key) ? place.each[key] : undefined;
        try {
          if (own !== false) exposeField(object as Fields, key, place, own ?? {});
        } catch (error) {
          warn(`${place.prefix}${key} was left out: ${reasonOf(error)}`);
        }
      }
      for (const path of Object.keys(place.each)) {
        if (!keys.some((key) => path === key || path.startsWith(`${key}.`)))
          warn(`${place.prefix}${path} has options, but the object has no such field of its own.`);
      }
    }

    exposeFields(root, { prefix, group: shared.group, each: given as Each, path: [root] });
    return {
      dispose() {
        for (const handle of [...handles.values()].reverse()) handle.dispose();
        handles.clear();
      },
    };
  };
}
