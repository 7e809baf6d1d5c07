import type { Actor } from '../access/actor';
import type { AuthoredLine } from '../access/author-marks';
import { FCVAR } from '../access/flags';
import { whyUnseen } from '../access/gate';
import type { CvarEntry } from '../cvars/entry';
import { usersChoice } from '../cvars/layers';
import type { Names } from '../names/names';
import { quote } from '../syntax/quote';

/** The text of a cvar that is not at its default, unless that text is secret or would not read back. */
function tunedText(cvar: CvarEntry): string | undefined {
  try {
    const value = cvar.readIntended();
    if (cvar.same(value, cvar.usersDefault)) return undefined;
    const text = cvar.spec.type.format(value);
    cvar.spec.type.parse(text);
    return cvar.isSecret(text) ? undefined : text;
  } catch {
    return undefined;
  }
}

const isTunable = ({ key, flags }: CvarEntry) =>
  !(flags & (FCVAR.PROTECTED | FCVAR.READONLY)) && !key.startsWith('con_') && key !== 'sv_cheats';

export interface Tuned extends AuthoredLine {
  cvar: CvarEntry;
}

/** The game's cvars that an actor may see and that are changed, each with the line that sets it so. */
export function findTuned(names: Names, actor: Actor): Tuned[] {
  return [...names.host.values()]
    .filter((entry) => entry.kind === 'cvar')
    .filter((cvar) => isTunable(cvar) && !whyUnseen(cvar, actor))
    .flatMap((cvar) => {
      const text = tunedText(cvar);
      const author = usersChoice(cvar.layers)?.actor?.author;
      return text === undefined ? [] : { cvar, text: `${cvar.name} ${quote(text)}`, author };
    });
}
