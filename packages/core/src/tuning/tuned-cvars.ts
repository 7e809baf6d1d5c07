import { FCVAR } from '../access/flags';
import type { Changes } from '../cvars/changes';
import type { CvarEntry } from '../cvars/entry';
import { usersChoice } from '../cvars/layers';
import type { Names } from '../names/names';
import type { TypeName } from '../values/value-type';
import { isUsersTuning } from './tuned';

/** One of the game's cvars as its code sees it. A secret has no `text`, `value` or `defaultValue`. */
export interface TunedCvar {
  name: string;
  type: TypeName;
  /** Its value is not what `reset` returns to. A secret counts as changed once it has been set. */
  changed: boolean;
  exposed: boolean;
  /** The defaults cfg sets it, which hides the default in the code. */
  hasCfgDefault: boolean;
  /** The value as it is typed: for labelled options, the label. */
  text?: string;
  /** What the user chose, even if it waits for `applyLatched` or a server forces another. */
  value?: unknown;
  /** The default in the code. */
  defaultValue?: unknown;
  /** As on its handle. */
  reset(): void;
}

/** `con.forTools.tunedCvars`. */
export function createTunedCvars(names: Names, changes: Changes) {
  function read(cvar: CvarEntry, evenIfUnchanged: boolean): TunedCvar[] {
    const { name, spec, layers } = cvar;
    const value = cvar.readIntended();
    const isProtected = cvar.flags & FCVAR.PROTECTED;
    const changed = isProtected ? !!usersChoice(layers) : !cvar.same(value, cvar.usersDefault);
    if (!changed && !evenIfUnchanged) return [];
    const isSecret = isProtected || cvar.secretsAmong(value, spec.default).length > 0;
    const tuned: TunedCvar = {
      name,
      type: spec.type.name,
      changed,
      exposed: cvar.specs.some(({ property }) => property),
      hasCfgDefault: !!layers.defaults,
      reset: () => changes.resetFromCode(cvar),
    };
    if (isSecret) return [tuned];
    return [{ ...tuned, text: cvar.format(value), value, defaultValue: spec.default }];
  }

  return (also: readonly string[] = []): TunedCvar[] => {
    const wanted = new Set(also.map((name) => name.toLowerCase()));
    return [...names.host.values()].flatMap((entry) => {
      if (entry.kind !== 'cvar' || !isUsersTuning(entry)) return [];
      try {
        return read(entry, wanted.has(entry.key));
      } catch {
        // An exposed getter that throws has no value to give.
        return [];
      }
    });
  };
}
