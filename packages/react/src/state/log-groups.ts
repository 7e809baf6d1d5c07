import type { Log } from '@tilde-console/core';

/** Which groups are folded. A search starts with all of them open, and afterwards they are as before. */
export function createGroupFolds(log: Log) {
  /** The ids of the headings that the user has turned from how they started. */
  const toggled = new Set<number>();
  let foldedInSearch: Set<number> | undefined;

  return {
    isFolded: (id: number, startsFolded: boolean) =>
      foldedInSearch?.has(id) ?? startsFolded !== toggled.has(id),
    toggle: (id: number) => toggleId(foldedInSearch ?? toggled, id, log),
    setSearching(isSearching: boolean) {
      foldedInSearch = isSearching ? new Set() : undefined;
    },
  };
}

/** Adds an entry's id to a set or takes it out, and forgets those that the log has lost. */
export function toggleId(ids: Set<number>, id: number, { firstId }: Log) {
  for (const other of ids) if (other < firstId) ids.delete(other);
  if (!ids.delete(id)) ids.add(id);
}
