import type { Actor } from '../access/actor';
import type { AuthoredLine } from '../access/author-marks';
import { FCVAR } from '../access/flags';
import { whyUnseen } from '../access/gate';
import type { CvarEntry } from '../cvars/entry';
import { usersChoice } from '../cvars/layers';
import type { Entry, Names } from '../names/names';
import { quote } from '../syntax/quote';

/** The text of a cvar that is not at its default, unless that text is secret or would not read back. */
export function tunedText(cvar: CvarEntry): string | undefined {
  try {
    const value = cvar.readIntended();
    // A cvar that `set` made would not be there without its line.
    if (!cvar.spec.madeBySet && cvar.same(value, cvar.usersDefault)) return undefined;
    const text = cvar.spec.type.format(value);
    cvar.spec.type.parse(text);
    return cvar.isSecret(text) ? undefined : text;
  } catch {
    return undefined;
  }
}

/** Whether a user may change it, and it is about the game and not the console. */
export const isUsersTuning = (cvar: CvarEntry) => cvar.isGamesSetting && cvar.key !== 'sv_cheats';

const isTunable = (cvar: CvarEntry) => isUsersTuning(cvar) && !(cvar.flags & FCVAR.PROTECTED);

export interface Tuned extends AuthoredLine {
  cvar: CvarEntry;
}

/** The changed cvars that an actor may see, by default of the game's own, each with the line that sets it so. */
export function findTuned(
  names: Names,
  actor: Actor,
  among: Iterable<Entry> = names.host.values(),
): Tuned[] {
  return [...among]
    .filter((entry) => entry.kind === 'cvar')
    .filter((cvar) => isTunable(cvar) && !whyUnseen(cvar, actor))
    .flatMap((cvar) => {
      const name = names.spellingOf(cvar);
      const value = tunedText(cvar);
      if (name === undefined || value === undefined) return [];
      const text = `${cvar.spec.madeBySet ? 'set ' : ''}${name} ${quote(value)}`;
      return { cvar, text, author: usersChoice(cvar.layers)?.actor?.author };
    });
}
