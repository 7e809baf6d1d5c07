/** How far a peer has read the log: the next id, and the repeat count that it knows for the entry before. */
export interface Cursor {
  id: number;
  count: number;
}

/** A count that no repeat can pass. */
const NOTHING_BEFORE = Number.MAX_SAFE_INTEGER;

/** The cursor of a peer that holds no entry before `id`, and wants none. */
export const startingAt = (id: number): Cursor => ({ id, count: NOTHING_BEFORE });

/** Whether a peer has yet to hear of the clear after which the log went on at `clearedAt`. */
export const missedClear = ({ id, count }: Cursor, clearedAt: number) =>
  id < clearedAt || (id === clearedAt && id > 0 && count !== NOTHING_BEFORE);
