import { messageOf } from '../inspect/message-of';
import { decode, emptyState, type State } from './format';
import type { ConsoleStorage } from './storage';

export type StoredText = ReturnType<ConsoleStorage['getItem']>;

/** Reads the item that holds a console's state, and warns once of each thing that is wrong with it. */
export function createStateReader(
  storage: ConsoleStorage,
  key: string,
  warn: (text: string) => void,
) {
  const warned = new Set<string>();

  function warnOnce(cause: string, text: string) {
    if (!warned.has(cause)) warn(text);
    warned.add(cause);
  }

  /** Runs work that uses storage. Returns whether storage let it. */
  function attempt(work: () => void): boolean {
    try {
      work();
      return true;
    } catch (error) {
      const cause = messageOf(error);
      warnOnce('storage', `Storage is full or blocked, so changes may not be saved: ${cause}`);
      return false;
    }
  }

  function setAside(text: string) {
    const nameOf = (copy: number) => `${key}:unreadable:${copy}`;
    let copy = 1;
    while ((storage.getItem(nameOf(copy)) ?? text) !== text) copy++;
    const aside = nameOf(copy);
    storage.setItem(aside, text);
    warnOnce(aside, `Some saved state was unreadable. A copy is in storage as "${aside}".`);
  }

  /** The state in a stored text, and whether it may be written over. One that is damaged is copied first. */
  function open(text: StoredText): { state: State; writable: boolean } {
    if (!text) return { state: emptyState(), writable: true };
    const { state, fault } = decode(text);
    if (fault !== 'newer') return { state, writable: !fault || attempt(() => setAside(text)) };
    warnOnce(
      fault,
      'The saved state is from a newer version. It is left as it is, and changes are not saved.',
    );
    return { state, writable: false };
  }
  return { attempt, open };
}
