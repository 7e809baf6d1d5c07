import type { Actor } from '../access/actor';
import type { Names } from '../names/names';
import { findTuned } from './tuned';

/** The preset that was last applied or saved. Its suggestion says so, which is how the Tweaks window knows. */
export function createPresetInUse(names: Names) {
  let last: { key: string; actor: Actor; values: string } | undefined;

  /** Sorted, since names that are registered again may come in another order. */
  const valuesFor = (actor: Actor) =>
    findTuned(names, actor)
      .map(({ text }) => text)
      .sort()
      .join('\n');

  return {
    set(name: string, actor: Actor) {
      last = { key: name.toLowerCase(), actor, values: valuesFor(actor) };
    },
    stateOf(name: string) {
      if (last?.key !== name.toLowerCase()) return undefined;
      return valuesFor(last.actor) === last.values ? 'in use' : 'in use, changed';
    },
  };
}
