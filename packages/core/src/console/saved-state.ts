import type { CvarEntry } from '../cvars/entry';
import { exportState, importState } from '../persist/transfer';
import type { Parts } from './parts';

type Needs = Pick<
  Parts,
  | 'saved'
  | 'aliases'
  | 'bindTable'
  | 'madeCvars'
  | 'savedValues'
  | 'cvars'
  | 'archive'
  | 'secrets'
  | 'say'
>;

/** The saved state as a whole: putting it into force, giving it out, and replacing it. */
export function createSavedState(needs: Needs) {
  const { saved, aliases, bindTable, madeCvars, savedValues, cvars, archive, secrets, say } = needs;

  function apply(wereSaved: ReadonlySet<CvarEntry> = new Set()) {
    aliases.reload();
    bindTable.reload();
    madeCvars.reload(wereSaved);
    savedValues.reload(cvars.all(), wereSaved);
  }

  function loadState(state: unknown): boolean {
    const wereSaved = new Set(cvars.all().filter(archive.saves));
    const refusal = importState(saved, secrets, state);
    if (refusal) say({ text: `The state was not loaded: ${refusal}.`, level: 'error' });
    else apply(wereSaved);
    return !refusal;
  }

  return { apply, loadState, saveState: () => exportState(saved, secrets) };
}
