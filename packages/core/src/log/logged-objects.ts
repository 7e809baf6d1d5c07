import { MAX_LOGGED_OBJECTS } from '../limits';
import type { LogMessage } from './entry';

/** The objects among the arguments of one log call. The log never keeps them alive. */
export type LoggedObjects = readonly WeakRef<object>[];

/** A symbol, so that no message from a host or a peer can bring objects of its own. */
export const OBJECTS = Symbol('logged objects');

/** A message that was made from the arguments of a log call. */
export interface FormattedMessage extends LogMessage {
  [OBJECTS]?: LoggedObjects;
}

/** Nothing, if there is no object among `args`. */
export function holdObjects(args: readonly unknown[]): LoggedObjects | undefined {
  let held: WeakRef<object>[] | undefined;
  for (const value of args) {
    if (typeof value !== 'object' || !value) continue;
    // A literal has no spare room, where an array that has grown has.
    if (!held) held = [new WeakRef(value)];
    else if (held.length < MAX_LOGGED_OBJECTS) held.push(new WeakRef(value));
  }
  return held;
}

/** For a message whose reader may see no more than its text. */
export function withoutObjects(message: FormattedMessage): LogMessage {
  const copy = { ...message };
  delete copy[OBJECTS];
  return copy;
}
