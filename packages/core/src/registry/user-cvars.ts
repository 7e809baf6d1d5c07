import { FCVAR } from '../access/flags';
import type { Secrets } from '../access/secrets';
import type { Saved } from '../persist/saved';
import { isName } from '../syntax/quote';
import { t } from '../values/types';
import { CvarEntry } from './entries';
import type { Names } from './names';

/** The cvars that `set` and `seta` make. A registration of the same name takes their place. */
export function createUserCvars(names: Names, saved: Saved, secrets: Secrets) {
  function create(name: string): CvarEntry {
    const flags = FCVAR.RELEASE | (secrets.names.has(name.toLowerCase()) ? FCVAR.PROTECTED : 0);
    const cvar = new CvarEntry({
      name,
      type: t.string(),
      default: '',
      flags,
      local: true,
      mask: secrets.mask,
      help: 'Made by set',
    });
    cvar.specs.push(cvar.spec);
    names.user.set(cvar.key, cvar);
    names.changed();
    return cvar;
  }

  /** Makes those that were saved, and drops those that no longer are. */
  function reload() {
    const { userCvars } = saved.state;
    for (const { key, kept } of names.user.values())
      if (kept && !userCvars.has(key)) names.user.delete(key);
    for (const key of userCvars.keys())
      if (isName(key) && !names.registered(key.toLowerCase())) create(key);
    names.changed();
  }
  return { create, reload };
}
export type UserCvars = ReturnType<typeof createUserCvars>;
