import type { Placed, Placement } from './registration';

/** Numbers the names that have a place. One that is registered again keeps its number, so that no row jumps. */
export function createPlacing() {
  const orders = new Map<string, number>();
  return function orderOf(name: string, { group, pinned }: Placement = {}): number | undefined {
    if (!group && !pinned) return undefined;
    const key = name.toLowerCase();
    if (!orders.has(key)) orders.set(key, orders.size);
    return orders.get(key);
  };
}
export type OrderOf = ReturnType<typeof createPlacing>;

/** Only the fields that were given, so that a name with no place is described as it always was. */
export function placeOf({ label, group, pinned, order }: Placed): Placed {
  const place: Placed = {};
  if (label !== undefined) place.label = String(label);
  if (group) place.group = String(group);
  if (pinned) place.pinned = true;
  if (order !== undefined) place.order = order;
  return place;
}
