import { realTime } from '@tilde-console/core';

// Looking at an object without running any code of the game's.

/** An object with more keys than this is not asked for them at every look. */
const MANY_KEYS = 2000;
/** How many keys earn their list a millisecond of life. */
const KEYS_PER_MS = 20;
/** A proxy can make up a chain without an end. */
const MAX_PROTOTYPES = 64;

const longKeyLists = new WeakMap<object, { keys: string[]; until: number }>();
const accessorsByPrototype = new WeakMap<object, string[]>();

export const isObject = (value: unknown): value is object => typeof value === 'object' && !!value;

/** The keys that lead to a prototype. */
export const isPrototypeKey = (key: string) =>
  key === '__proto__' || key === 'constructor' || key === 'prototype';

export const ownValue = (object: object, key: PropertyKey): unknown =>
  Object.getOwnPropertyDescriptor(object, key)?.value;

/** The object, then its prototypes. */
function chainOf(object: object): object[] {
  const chain = [];
  let link: object | null = object;
  for (; link && chain.length < MAX_PROTOTYPES; link = Object.getPrototypeOf(link))
    chain.push(link);
  return chain;
}

/** The nearest definition of a key, and the object that has it. */
export function findProperty(object: object, key: PropertyKey) {
  const own = Object.getOwnPropertyDescriptor(object, key);
  if (own) return { holder: object, property: own };
  const holder = chainOf(object).find((link) => Object.hasOwn(link, key));
  return holder && { holder, property: Object.getOwnPropertyDescriptor(holder, key)! };
}

export function classOf(object: object): string {
  const prototype: object | null = Object.getPrototypeOf(object);
  const maker: unknown = prototype && findProperty(prototype, 'constructor')?.property.value;
  const name = typeof maker === 'function' && ownValue(maker, 'name');
  return (typeof name === 'string' && name) || 'Object';
}

export function ownKeys(object: object): string[] {
  const known = longKeyLists.get(object);
  if (known && realTime.date() < known.until) return known.keys;
  const keys = Object.getOwnPropertyNames(object).filter((key) => !isPrototypeKey(key));
  if (keys.length > MANY_KEYS)
    longKeyLists.set(object, { keys, until: realTime.date() + keys.length / KEYS_PER_MS });
  return keys;
}

function gettersOf(prototype: object): string[] {
  const keys = new Set(chainOf(prototype).flatMap((link) => Object.getOwnPropertyNames(link)));
  const hasGetter = (key: string) => findProperty(prototype, key)?.property.get;
  return [...keys].filter((key) => !isPrototypeKey(key) && hasGetter(key)).sort();
}

/** The keys of the getters that an object has from its class. */
export function classGetters(object: object): string[] {
  const prototype: object | null = Object.getPrototypeOf(object);
  if (!prototype) return [];
  const keys = accessorsByPrototype.get(prototype) ?? gettersOf(prototype);
  accessorsByPrototype.set(prototype, keys);
  return keys.filter((key) => !Object.hasOwn(object, key));
}
