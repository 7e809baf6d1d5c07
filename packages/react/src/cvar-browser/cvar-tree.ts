/** One row of the tree as it is shown: a cvar, or a group of those that share a prefix. */
interface TreeRow {
  name: string;
  depth: number;
  /** For a group, how many cvars it has. */
  size?: number;
  /** For a group, whether its members are shown. */
  open?: boolean;
}

/** Fewer cvars than this with one prefix are listed where they stand. */
const MIN_GROUP = 2;
const MIN_SUBGROUP = 8;

/** The name up to its next `_` or `.` after `from`, if something follows that. */
function prefixOf(name: string, from: number): string | undefined {
  const length = name.slice(from + 1).search(/[_.]./);
  return length < 0 ? undefined : name.slice(0, from + length + 2).toLowerCase();
}

/** Splits sorted names into runs that share their next prefix. A name without one is a run of its own. */
function runsByPrefix(names: string[], from: number) {
  const runs: { prefix: string | undefined; members: string[] }[] = [];
  for (const name of names) {
    const run = runs.at(-1);
    if (run?.prefix && name.toLowerCase().startsWith(run.prefix)) run.members.push(name);
    else runs.push({ prefix: prefixOf(name, from), members: [name] });
  }
  return runs;
}

/** The rows that show for sorted names, given which groups are open. */
export function treeRows(names: string[], isOpen: (prefix: string) => boolean): TreeRow[] {
  function rowsUnder(parent: string, within: string[], depth: number): TreeRow[] {
    const fewest = depth === 0 ? MIN_GROUP : MIN_SUBGROUP;
    return runsByPrefix(within, parent.length).flatMap(({ prefix, members }) => {
      if (!prefix || members.length < fewest) return members.map((name) => ({ name, depth }));
      const group = { name: prefix, depth, size: members.length, open: isOpen(prefix) };
      return group.open ? [group, ...rowsUnder(prefix, members, depth + 1)] : [group];
    });
  }
  return rowsUnder('', names, 0);
}
