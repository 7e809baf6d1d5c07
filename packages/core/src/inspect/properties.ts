// Reading an object without running the game's code: a getter may throw, be slow, or change the game.

/** Stands for the value of a getter that was not called. */
export const GETTER = Symbol('getter');

const NATIVE_SOURCE = /^function (?:get )?([^(]*)\(\) \{\s*\[native code\]\s*\}$/;

/** A bound function and a proxy also have native source, but not under their own name. */
function isPlatformGetter(getter: () => unknown): boolean {
  const nameInSource = NATIVE_SOURCE.exec(Function.prototype.toString.call(getter))?.[1];
  if (nameInSource === undefined) return false;
  const name: unknown = Object.getOwnPropertyDescriptor(getter, 'name')?.value ?? '';
  return name === nameInSource || name === `get ${nameInSource}`;
}

function valueOf(object: object, key: PropertyKey, property: PropertyDescriptor): unknown {
  if (!property.get) return property.value;
  return isPlatformGetter(property.get) ? Reflect.get(object, key) : GETTER;
}

/** An own property's value, or `GETTER` if the game's code would have to run. */
export function readOwn(object: object, key: PropertyKey): unknown {
  const property = Object.getOwnPropertyDescriptor(object, key);
  return property && valueOf(object, key, property);
}

/** A proxy can make a chain of prototypes that never ends. */
const MAX_PROTOTYPES = 32;

/** The same for a property that may be inherited. */
export function read(object: object, key: PropertyKey): unknown {
  let holder: object | null = object;
  for (let step = 0; holder && step < MAX_PROTOTYPES; step++) {
    const property = Object.getOwnPropertyDescriptor(holder, key);
    if (property) return valueOf(object, key, property);
    holder = Object.getPrototypeOf(holder);
  }
  return undefined;
}

/** Nothing, unless the property can be read and is text. */
export function readText(object: object, key: PropertyKey): string | undefined {
  const value = read(object, key);
  return typeof value === 'string' ? value : undefined;
}

const attributesByPrototype = new WeakMap<object, readonly string[]>();

/** The names of the platform's getters that a prototype gives, such as a `DOMRect`'s `x`. The most specific come first. */
export function attributesOf(prototype: object | null): readonly string[] {
  if (!prototype || prototype === Object.prototype) return [];
  const known = attributesByPrototype.get(prototype);
  if (known) return known;
  const own = Object.keys(prototype).filter((key) => {
    const getter = Object.getOwnPropertyDescriptor(prototype, key)?.get;
    return getter && isPlatformGetter(getter);
  });
  const all = [...new Set([...own, ...attributesOf(Object.getPrototypeOf(prototype))])];
  // An event's type says most about it, and is in its last prototype.
  all.sort((a, b) => Number(b === 'type') - Number(a === 'type'));
  attributesByPrototype.set(prototype, all);
  return all;
}

/** The name of an object's class. */
export function classOf(object: object): string {
  const prototype: object | null = Object.getPrototypeOf(object);
  if (!prototype || prototype === Object.prototype) return 'Object';
  if (prototype === Array.prototype) return 'Array';
  const constructor = read(prototype, 'constructor');
  return (
    (typeof constructor === 'function' ? readText(constructor, 'name') : undefined) ?? 'Object'
  );
}

/** What the engine takes an object for, such as `RegExp`, whichever frame it is from. */
export function tagOf(object: object): string {
  if (read(object, Symbol.toStringTag) === GETTER) return 'Object';
  return Object.prototype.toString.call(object).slice('[object '.length, -1);
}
