import type { TildeConsole } from '@tilde-console/core';
import { type Child, childAt } from './children';
import type { Step } from './path';
import { findProperty, isObject, isPrototypeKey } from './reflect';
import { whyStopped } from './stops';

/** One child of an object, as far as it can be known without running the game's code. */
export interface Field {
  /** Undefined for a secret, and for a getter that has not been run. */
  value?: unknown;
  isSecret?: boolean;
  /** What the value is, if a path stops at it. */
  stop?: string;
  getter?: { hasRun: boolean; run(): Field };
  write?(value: unknown): void;
}

/** The object that a path may go on into. */
export const insideOf = ({ value, stop }: Field) => (isObject(value) && !stop ? value : undefined);

/** The one way to a value, so that every reader masks and stops alike. */
export function createFields(con: TildeConsole) {
  /** What each getter gave when it was last asked for. Looks that may not run it see this. */
  const results = new WeakMap<object, Map<string, unknown>>();

  function holding(value: unknown, write?: Field['write']): Field {
    if (isObject(value) && con.forTools.isProtected(value)) return { isSecret: true };
    return { value, stop: whyStopped(con, value), write };
  }

  function accessor(owner: object, key: string, { get, set }: PropertyDescriptor): Field {
    function run() {
      const value: unknown = get?.call(owner);
      results.set(owner, (results.get(owner) ?? new Map()).set(key, value));
      return accessor(owner, key, { get, set });
    }
    const known = results.get(owner);
    const field = holding(known?.get(key), set && ((value) => set.call(owner, value)));
    return field.isSecret ? field : { ...field, getter: { hasRun: !!known?.has(key), run } };
  }

  function property(owner: object, key: string): Field | undefined {
    if (isPrototypeKey(key)) return { stop: 'a way to a prototype' };
    if (con.forTools.isProtected(owner, key)) return { isSecret: true };
    const found = findProperty(owner, key);
    if (!found) return undefined;
    const { holder, property } = found;
    if (con.forTools.isProtected(holder, key)) return { isSecret: true };
    if (!('value' in property)) return accessor(owner, key, property);
    if (holder !== owner)
      return typeof property.value === 'function' ? holding(property.value) : undefined;

    function write(value: unknown) {
      (owner as Record<string, unknown>)[key] = value;
    }
    const isWritable = property.writable && !(key === 'length' && Array.isArray(owner));
    return holding(property.value, isWritable ? write : undefined);
  }

  function ofChild(owner: object, { key, entry }: Child): Field | undefined {
    if (!entry) return property(owner, String(key));
    const write = (value: unknown) => Map.prototype.set.call(owner, key, value);
    return holding(entry.value, owner instanceof Map ? write : undefined);
  }

  function at(owner: object, step: Step): Field | undefined {
    const child = childAt(owner, step);
    return child && ofChild(owner, child);
  }

  /** A field's value, unless it is a secret or a getter's. */
  function plainValue(owner: object, key: string): unknown {
    const field = Object.hasOwn(owner, key) ? property(owner, key) : undefined;
    return field?.getter ? undefined : field?.value;
  }

  /** What the game calls an object. PixiJS has `label` for it. */
  function nameOf(object: object): string | undefined {
    const name = plainValue(object, 'name') || plainValue(object, 'label');
    return typeof name === 'string' && name ? name : undefined;
  }

  return { holding, ofChild, at, plainValue, nameOf };
}
export type Fields = ReturnType<typeof createFields>;
