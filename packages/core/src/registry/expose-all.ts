import type { AnyCvarOptions } from '../cvars/spec';
import { reasonOf } from '../inspect/reason-of';
import type { Described, Disposable } from '../registration/registration';
import { isName } from '../syntax/quote';
import { fieldsTypeOf } from '../values/object-types';
import { t } from '../values/types';
import type { NameRegistrar } from './name-registrar';

/** By field: its options, or for a nested object the same again. `false` leaves it out. */
type Each = Readonly<Record<string, unknown>>;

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

/** `exposeAll`. A field that cannot be exposed costs one warning, and not the rest. */
export function createExposeAll(names: NameRegistrar, warn: (text: string) => void) {
  return function exposeAll(
    prefix: string,
    root: object,
    given: object = {},
    shared: Described = {},
  ): Disposable {
    const handles: Disposable[] = [];

    function exposeField(object: object, key: string, place: Place) {
      const name = place.prefix + key;
      const own = Object.hasOwn(place.each, key)
        ? (place.each[key] as AnyCvarOptions | false)
        : undefined;
      if (own === false) return;
      if (!isName(name)) throw new Error('it cannot be typed as a name.');
      const value: unknown = Reflect.get(object, key);
      const options = { ...shared, label: key, group: place.group, ...own };
      // In a nested object's `each`, these may be the options of fields that are so named.
      const isTyped =
        typeof own?.type?.parse === 'function' ||
        (own?.options && !(isGroup(value) && 'options' in value));

      if (typeof value === 'function' && !isTyped) {
        const run = () => Reflect.apply(Reflect.get(object, key), object, []);
        handles.push(names.command(name, { ...options, args: {}, run }));
      } else if (isGroup(value) && !isTyped) {
        if (place.path.includes(value))
          throw new Error('it leads back to an object that holds it.');
        const group = place.group ? `${place.group}/${key}` : key;
        const each = eachWithin(place.each, key);
        exposeFields(value, { prefix: `${name}.`, group, each, path: [...place.path, value] });
      } else {
        const editor = isTyped ? {} : editorFor(value);
        const fields = object as Record<string, unknown>;
        if (editor) handles.push(names.expose(name, fields, key, { ...editor, ...options }));
      }
    }

    function exposeFields(object: object, place: Place) {
      const keys = Object.keys(object);
      for (const key of keys) {
        try {
          exposeField(object, key, place);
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
        for (const handle of handles.splice(0).reverse()) handle.dispose();
      },
    };
  };
}
