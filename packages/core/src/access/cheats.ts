import type { Adoption } from '../registry/adoption';
import type { Changes } from '../registry/changes';
import type { Choice, CvarEntry } from '../registry/entries';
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

/** Looked up, not held, since a saved value is gated while `sv_cheats` is still being registered. */
export const cheatsEntry = (names: Names) =>
  names.builtIn.get('sv_cheats') as CvarEntry | undefined;

/** Registers `sv_cheats`, and keeps the CHEAT cvars in step with it. Returns the function that turns it off. */
export function createCheats(scope: NameRegistrar, { names, registry, changes, adoption }: Needs) {
  const own = () => cheatsEntry(names)!;
  /** The user's own cheat values while a server has cheats off, and the `sv_cheats 1` that they were set under. */
  let suspended: { under?: Choice; values: [CvarEntry, Choice | undefined][] } | undefined;

  /** Saved values stay saved, and wait for the next `sv_cheats 1`. What only the game wrote to an exposed property stays too. */
  function turnedOff(byServer: boolean) {
    const cheats = registry
      .everyCvar()
      .filter(({ flags, chosen, pending }) => flags & FCVAR.CHEAT && (chosen ?? pending));
    suspended = byServer
      ? (suspended ?? { under: own().chosen, values: cheats.map((cvar) => [cvar, cvar.chosen]) })
      : undefined;
    for (const cvar of cheats) changes.choose(cvar);
  }

  function turnedOn(byServer: boolean) {
    const restored = !byServer && suspended?.under === own().chosen ? suspended?.values : undefined;
    for (const [cvar, choice] of restored ?? []) changes.choose(cvar, choice);
    if (!byServer) suspended = undefined;
    adoption.retryStored(names.cvars());
  }

  const options = {
    help: 'Allow cheat commands and cvars',
    flags: FCVAR.NOTIFY | FCVAR.REPLICATED,
    needs: 'cheat',
    onChange: (on: boolean) => (on ? turnedOn : turnedOff)(!!own().forced),
  };
  scope.cvar('sv_cheats', false, options);
  // Not the handle's `reset`, which would go back to a defaults cfg that turned cheats on.
  return () => {
    changes.choose(own());
    changes.save(own());
  };
}
