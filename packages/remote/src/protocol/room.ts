/** How many characters an item takes in a JSON list, with its comma. */
const lengthInList = (item: unknown) => JSON.stringify(item).length + 1;

/** As many items from the start as a JSON list of `room` characters holds. */
export function firstWithin<Item>(items: readonly Item[], room: number): Item[] {
  const taken = [];
  for (const item of items) {
    room -= lengthInList(item);
    if (room < 0) break;
    taken.push(item);
  }
  return taken;
}

/** The items in their order, less the longest ones if a JSON list of `room` characters cannot hold all. */
export function shortestWithin<Item>(items: readonly Item[], room: number): Item[] {
  const measured = items.map((item, index) => ({ index, length: lengthInList(item) }));
  const taken = new Set<number>();
  for (const { index, length } of measured.sort((a, b) => a.length - b.length)) {
    room -= length;
    if (room < 0) break;
    taken.add(index);
  }
  return items.filter((_, index) => taken.has(index));
}
