import { FCVAR } from '../access/flags';
import type { Secrets } from '../access/secrets';
import type { Archive } from '../cvars/archive';
import { CvarEntry } from '../cvars/entry';
import type { CvarSpec } from '../cvars/spec';
import type { Names } from '../names/names';
import type { Saved } from '../persist/saved';
import { isName } from '../syntax/quote';
import { t } from '../values/types';

interface Needs {
  names: Names;
  archive: Archive;
  saved: Saved;
  secrets: Secrets;
}

/** The cvars that `set` and `seta` make. A registration of the same name takes their place. */
export function createMadeCvars({ names, archive, saved, secrets }: Needs) {
  function make(name: string) {
    const spec: CvarSpec = {
      name,
      type: t.string(),
      default: '',
      flags: FCVAR.RELEASE | (secrets.has(name) ? FCVAR.PROTECTED : 0),
      local: true,
      madeBySet: true,
      help: 'Made by set',
    };
    const cvar = new CvarEntry(spec, secrets);
    cvar.add(spec);
    names.made.set(cvar.key, cvar);
    names.changed();
  }

  function remove({ key }: CvarEntry) {
    names.made.delete(key);
    names.changed();
  }

  /** Makes those that are saved, and drops those that were and no longer are. */
  function reload(wereSaved: ReadonlySet<CvarEntry>) {
    for (const cvar of names.made.values()) {
      const isGone = wereSaved.has(cvar) && !archive.saves(cvar) && !cvar.layers.defaults;
      if (isGone) names.made.delete(cvar.key);
    }
    for (const name of saved.state.userCvars.keys()) {
      if (isName(name) && !names.registered(name.toLowerCase())) make(name);
    }
    names.changed();
  }
  return { make, remove, reload };
}
export type MadeCvars = ReturnType<typeof createMadeCvars>;
