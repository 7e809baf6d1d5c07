import type { TildeConsole } from '@tilde-console/core';
import { findProperty, isObject, ownValue } from './reflect';

/** What is as good as a node or the window to whoever holds it. Storage has the saved secrets. */
const HOST_TAGS =
  /^(Location|Storage|CookieStore|History|Navigator|CSSStyle\w+|DOMTokenList|DOMStringMap|process)$/;

function isPrototype(object: object): boolean {
  const maker = ownValue(object, 'constructor');
  return typeof maker === 'function' && ownValue(maker, 'prototype') === object;
}

function isHostObject(object: object): boolean {
  if (!(Symbol.toStringTag in object)) return false;
  const tag: unknown = findProperty(object, Symbol.toStringTag)?.property.value;
  return typeof tag === 'string' && HOST_TAGS.test(tag);
}

/** Any console, a remote one or a guest too. */
const isConsole = (object: object) =>
  'submit' in object && 'execute' in object && 'complete' in object && 'watches' in object;

/** What a value is, if no path may enter it. Other frames have their own classes, so none is compared. */
export function whyStopped(con: TildeConsole, value: unknown): string | undefined {
  if (typeof value === 'function') return 'a function';
  if (!isObject(value)) return undefined;
  try {
    if ('globalThis' in value && 'Object' in value) return 'the global object';
    if (isPrototype(value)) return 'a prototype';
    if ('nodeType' in value && 'cloneNode' in value) return 'a DOM node';
    if (isHostObject(value)) return 'a part of the platform';
    const isPart = [con.log, con.history, con.binds, con.layout].some((part) => part === value);
    return isPart || isConsole(value) ? 'the console' : undefined;
  } catch {
    // A window of another origin, or a revoked proxy.
    return 'an object that cannot be read';
  }
}
