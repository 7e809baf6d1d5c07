const ownFaults = new WeakSet<object>();

/** React prints each error that a boundary catches. The console logs its own itself, so a capture must skip them. */
export function markOwnFault(error: unknown) {
  if (error instanceof Object) ownFaults.add(error);
}

/** Whether a value was given to `markOwnFault`. */
export const isOwnFault = (value: unknown) => ownFaults.has(value as object);
