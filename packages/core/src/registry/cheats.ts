import { FCVAR } from '../access/flags';
import type { Archive } from '../cvars/archive';
import type { CvarEntry } from '../cvars/entry';
import { choosing, inForce, type Layers, local } from '../cvars/layers';
import type { SavedValues } from '../cvars/saved-values';
import type { Writer } from '../cvars/writer';
import type { Names } from '../names/names';
import type { CvarRegistry } from './cvar-registry';
import type { NameRegistrar } from './name-registrar';

interface Needs {
  builtIns: NameRegistrar;
  names: Names;
  cvars: CvarRegistry;
  archive: Archive;
  savedValues: SavedValues;
  writer: Writer;
}

/** The user's cheats while a server has cheats off. They return only under the same `sv_cheats 1`. */
interface Suspended {
  under: Layers['user'];
  userLayers: Map<CvarEntry, Layers['user']>;
}

/** Not a reset, which would go back to a cheat in the defaults cfg. */
const END_CHEAT = choosing(null);

const isCheating = ({ flags, layers }: CvarEntry) =>
  flags & FCVAR.CHEAT && (inForce(local(layers)) ?? layers.latched);

/** Registers `sv_cheats`, and keeps the CHEAT cvars in step with it. */
export function createCheats({ builtIns, names, cvars, archive, savedValues, writer }: Needs) {
  const svCheats = () => names.builtIn.get('sv_cheats') as CvarEntry;
  let suspended: Suspended | undefined;

  /** Saved values stay saved, and wait for the next `sv_cheats 1`. What only the game wrote to an exposed property stays too. */
  function turnedOff() {
    const { isForced, layers } = svCheats();
    const cheats = cvars.all().filter(isCheating);
    const userLayers = new Map(cheats.map((cvar) => [cvar, cvar.layers.user]));
    if (isForced) suspended ??= { under: layers.user, userLayers };
    else suspended = undefined;
    for (const cvar of cheats) writer.write(cvar, END_CHEAT);
  }

  function turnedOn() {
    const { isForced, layers } = svCheats();
    if (suspended && !isForced) {
      const { under, userLayers } = suspended;
      suspended = undefined;
      if (under === layers.user) userLayers.forEach((user, cvar) => writer.write(cvar, { user }));
    }
    savedValues.retry(names.cvars());
  }

  const options = {
    help: 'Allow cheat commands and cvars',
    flags: FCVAR.NOTIFY | FCVAR.REPLICATED,
    needs: 'cheat',
    onChange: (on: boolean) => (on ? turnedOn() : turnedOff()),
  };
  builtIns.cvar('sv_cheats', false, options);

  return {
    turnOff() {
      suspended = undefined;
      writer.write(svCheats(), END_CHEAT);
      archive.save(svCheats());
    },
  };
}
