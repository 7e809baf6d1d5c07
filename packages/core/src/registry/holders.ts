import type { Secrets } from '../access/secrets';
import type { Target } from '../cvars/property';

/** Stands for an object as a whole, in place of one of its keys. */
const WHOLE = Symbol();

const spelt = (key: PropertyKey) => (typeof key === 'number' ? String(key) : key);

/**
 * Where the game can reach each cvar's value: its handles, and the fields that it exposes. All are
 * noted, and for good, since a name may become PROTECTED later and its value outlives it.
 */
export function createHolders(secrets: Secrets) {
  const namesAt = new WeakMap<object, Map<PropertyKey, Set<string>>>();

  function note(name: string, object: object, key: PropertyKey) {
    const byKey = namesAt.get(object) ?? new Map<PropertyKey, Set<string>>();
    const names = byKey.get(key) ?? new Set();
    namesAt.set(object, byKey.set(key, names.add(name)));
  }

  return {
    add(name: string, handle: object, target: Target | undefined) {
      note(name, handle, WHOLE);
      if (!target) return;
      note(name, target.object, spelt(target.key));
      const held: unknown = Object.getOwnPropertyDescriptor(target.object, target.key)?.value;
      if (typeof held === 'object' && held) note(name, held, WHOLE);
    },

    isProtected(object: object, key: PropertyKey = WHOLE): boolean {
      const names = namesAt.get(object)?.get(spelt(key));
      return !!names && [...names].some(secrets.has);
    },
  };
}
