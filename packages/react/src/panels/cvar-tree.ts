/** One row of the tree as it is shown: a cvar, or a group of those that share a prefix. */
interface TreeRow {
  name: string;
  depth: number;
  /** For a group, how many cvars it has. */
  size?: number;
}

/** Fewer cvars than this with one prefix are listed where they stand. */
const MIN_GROUP = [2, 8];

function prefixOf(name: string, from: number): string | undefined {
  const length = name.slice(from + 1).search(/[_.]./);
  return length < 0 ? undefined : name.slice(0, from + length + 2).toLowerCase();
}

/** The rows that show for sorted names, given which groups are open. */
export function treeRows(
  names: string[],
  isOpen: (prefix: string) => boolean,
  from = 0,
  depth = 0,
): TreeRow[] {
  const rows: TreeRow[] = [];
  for (let start = 0, end; start < names.length; start = end) {
    const prefix = prefixOf(names[start]!, from);
    for (end = start + 1; prefix && names[end]?.toLowerCase().startsWith(prefix);) end++;
    const members = names.slice(start, end);
    if (!prefix || members.length < MIN_GROUP[Math.min(depth, 1)]!) {
      for (const name of members) rows.push({ name, depth });
      continue;
    }
    rows.push({ name: prefix, depth, size: members.length });
    if (isOpen(prefix))
      for (const row of treeRows(members, isOpen, prefix.length, depth + 1)) rows.push(row);
  }
  return rows;
}
