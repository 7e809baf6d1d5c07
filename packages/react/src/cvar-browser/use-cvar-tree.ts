import { createFilter, type Description } from '@tilde-console/core';
import { useMemo, useState } from 'react';
import { useFromView, usePoll } from '../hooks/use-live';
import { useUi } from '../state/provider';
import { treeRows } from './cvar-tree';

/** With no more cvars than this, every group but the console's own starts open. */
const FEW = 100;
const POLL_MS = 250;
/** Listing thousands of names is the costly part, so it is done at every fourth poll only. */
const POLLS_PER_LIST = 4;

/** The view's cvars, listed again every so often, at its first update, when its reach changes, and when `changedOnly` does. */
function useCvarList(changedOnly: boolean): Description[] {
  const { view, version } = useUi();
  // A torn-off tab mounts with the console, just before the game registers its names.
  const [firstVersion] = useState(version);
  const hasUpdated = useFromView(() => version() > firstVersion, false);
  const listing = Math.floor(usePoll(POLL_MS) / POLLS_PER_LIST);
  const reach = useFromView(({ access, status }) => `${access} ${status}`, '');
  return useMemo(
    () => view.list().filter(({ kind }) => kind === 'cvar'),
    // eslint-disable-next-line react-hooks/exhaustive-deps -- the rest say when to list again
    [view, listing, hasUpdated, reach, changedOnly],
  );
}

/** The rows that show. `flipped` has the prefixes of the groups that the user has opened or closed. */
export function useCvarTree(search: string, changedOnly: boolean, flipped: string[]) {
  const cvars = useCvarList(changedOnly);
  return useMemo(() => {
    const { matches } = createFilter(search);
    const names = cvars
      .filter((cvar) => (cvar.changed || !changedOnly) && matches(`${cvar.name} ${cvar.help}`))
      .map(({ name }) => name);

    function startsOpen(prefix: string): boolean {
      if (search !== '') return true;
      return names.length <= FEW && (changedOnly || prefix !== 'con_');
    }

    return treeRows(names, (prefix) => startsOpen(prefix) !== flipped.includes(prefix));
  }, [cvars, search, changedOnly, flipped]);
}
