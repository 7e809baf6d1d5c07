import type { CommandEntry } from '../commands/command';
import type { CvarEntry } from '../cvars/entry';
import type { Names, Rank } from '../names/names';
import { kindOfType } from '../values/host-type';

type Kind = 'command' | `${string} cvar`;

const kindOf = (entry: CvarEntry | CommandEntry): Kind =>
  entry.kind === 'cvar' ? `${kindOfType(entry.spec.type)} cvar` : 'command';

/** The live entry that a new registration joins, if there is one. Throws if it is of another kind. */
export function entryToJoin(names: Names, rank: Rank, name: string, kind: Kind) {
  const key = name.toLowerCase();
  // sv_cheats stays the console's, whoever registers it.
  const live = (key === 'sv_cheats' ? names.builtIn : rank).get(key);
  if (live && kindOf(live) !== kind) {
    throw new Error(
      `${name} is already a ${kindOf(live)}, so it cannot be a ${kind}. Rename one, or give both the same type.`,
    );
  }
  return live;
}
