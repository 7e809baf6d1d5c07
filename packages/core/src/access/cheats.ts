import type { Adoption } from '../registry/adoption';
import type { Changes } from '../registry/changes';
import type { CvarEntry } from '../registry/entries';
import type { Names } from '../registry/names';
import type { Registry } from '../registry/registry';
import type { NameRegistrar } from '../registry/scope';
import { FCVAR } from './flags';

interface Needs {
  names: Names;
  registry: Registry;
  changes: Changes;
  adoption: Adoption;
}

/** Registers `sv_cheats`, and keeps the CHEAT cvars in step with it. */
export function createCheats(scope: NameRegistrar, { names, registry, changes, adoption }: Needs) {
  /** Saved values stay saved, and wait for the next `sv_cheats 1`. */
  function revert() {
    const all: CvarEntry[] = [...names.cvars(), ...registry.retired.values()];
    for (const cvar of all) {
      if (cvar.flags & FCVAR.CHEAT) changes.quietly(() => changes.choose(cvar, undefined));
    }
  }
  const options = {
    help: 'Allow cheat commands and cvars',
    flags: FCVAR.NOTIFY | FCVAR.REPLICATED,
    needs: 'cheat',
    onChange: (on: boolean) => (on ? adoption.retryStored(names.cvars()) : revert()),
  };
  return scope.cvar('sv_cheats', false, options);
}
