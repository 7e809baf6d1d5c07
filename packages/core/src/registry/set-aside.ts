import { FCVAR } from '../access/flags';
import type { Adopt, Predecessor } from '../cvars/adoption';
import type { Archive } from '../cvars/archive';
import type { CvarEntry } from '../cvars/entry';
import { choosing, type Layers } from '../cvars/layers';
import { keepingDirectWrite } from '../cvars/server-values';
import type { Writer } from '../cvars/writer';
import type { Names } from '../names/names';
import type { Edits } from '../tuning/edits';
import type { CvarRegistry } from './cvar-registry';
import type { MadeCvars } from './made-cvars';

/** The handle of `con.forTools.setAside`. */
export interface Aside {
  /** Gives the user's values back. Returns the cvars that `set` made meanwhile, which are removed. */
  restore(): string[];
}

interface Needs {
  names: Names;
  cvars: CvarRegistry;
  madeCvars: MadeCvars;
  archive: Archive;
  writer: Writer;
  edits: Edits;
  adopt: Adopt;
}

const usersLayers = ({ user, latched }: Layers): Layers => ({ user, latched });

/** Takes the user's layer off the game's cvars for a while. Meanwhile nothing is saved, and nothing is a step to undo. */
export function createSetAside({ names, cvars, madeCvars, archive, writer, edits, adopt }: Needs) {
  /** By id. */
  let taken: Map<string, Predecessor> | undefined;
  /** `sv_cheats` comes first, as its change moves the cheats. */
  const settings = () => cvars.all().filter((cvar) => cvar.canBeSetAside);

  /** An exposed property that the game has moved gets the value too. */
  function step(cvar: CvarEntry, layers: Layers) {
    writer.write(cvar, keepingDirectWrite(cvar));
    writer.write(cvar, layers);
  }

  function restore(earlier: Map<string, Predecessor>): string[] {
    edits.endDrags();
    const made = [...names.made.values()].filter(
      (cvar) => cvar.canBeSetAside && !earlier.has(cvar.id),
    );
    made.forEach(madeCvars.remove);
    const isSame = (cvar: CvarEntry) => earlier.get(cvar.id)?.spec === cvar.spec;
    for (const cvar of settings())
      step(cvar, isSame(cvar) ? earlier.get(cvar.id)!.layers : choosing(undefined));
    archive.suspend(false);
    taken = undefined;
    // One that was registered meanwhile takes what it would have taken then.
    for (const cvar of settings().filter((cvar) => !isSame(cvar))) {
      const now = { spec: cvar.spec, layers: { defaults: cvar.layers.defaults } };
      adopt(
        cvar,
        [earlier.get(cvar.id), now].filter((holder) => !!holder),
      );
    }
    return made.map(({ name }) => name);
  }

  return {
    begin(): Aside {
      if (taken) throw new Error("The user's settings are set aside already.");
      edits.endDrags();
      const own = new Map<string, Predecessor>();
      for (const cvar of settings()) {
        const layers = usersLayers({ ...cvar.layers, ...keepingDirectWrite(cvar) });
        own.set(cvar.id, { spec: cvar.spec, layers });
      }
      taken = own;
      archive.suspend(true);
      for (const cvar of settings()) step(cvar, choosing(undefined));
      return { restore: () => (taken === own ? restore(own) : []) };
    },

    /** After access is lost, cheats must not come back with the rest. */
    endCheats() {
      for (const [id, { spec }] of taken ?? []) {
        if (id === 'sv_cheats' || (spec.flags ?? 0) & FCVAR.CHEAT)
          taken!.set(id, { spec, layers: choosing(null) });
      }
    },
  };
}
