import { type Actor, limitedBy } from '../access/actor';
import type { Archive } from './archive';
import type { Changes } from './changes';
import type { CvarEntry } from './entry';
import type { Choice } from './layers';
import type { Vetting } from './vetting';

interface Needs {
  archive: Archive;
  changes: Changes;
  vetting: Vetting;
  user(): Actor;
}

const hasUsersLayer = ({ layers }: CvarEntry) => !!(layers.user ?? layers.latched);

/** Brings saved values into the user's layer, through the gate, with the authority that they were saved with. */
export function createSavedValues({ archive, changes, vetting, user }: Needs) {
  function choiceFor(cvar: CvarEntry): Choice | undefined {
    const entry = archive.read(cvar);
    if (!entry) return undefined;
    const actor = limitedBy(user(), entry.author);
    return vetting.vet(cvar, { text: entry.text }, { by: { kind: 'storage' }, actor });
  }

  return {
    choiceFor,

    /** After the gate has opened further, or lists have filled: applies the saved values that were waiting. */
    retry(cvars: readonly CvarEntry[]) {
      for (const cvar of cvars) {
        const choice = hasUsersLayer(cvar) ? undefined : choiceFor(cvar);
        if (choice) changes.restore(cvar, choice);
      }
    },

    /** After the saved state was replaced. A cvar that was saved, and that the new state lacks, is reset. */
    reload(cvars: readonly CvarEntry[], wereSaved: ReadonlySet<CvarEntry>) {
      for (const cvar of cvars) {
        archive.hideIfSecret(cvar);
        const choice = choiceFor(cvar);
        const mayReset = wereSaved.has(cvar) && !vetting.whyOwnLocked(cvar, user());
        if (choice || (mayReset && hasUsersLayer(cvar))) changes.restore(cvar, choice);
      }
    },
  };
}
export type SavedValues = ReturnType<typeof createSavedValues>;
