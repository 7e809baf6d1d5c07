import { globals } from '../platform/globals';

/** The part of `localStorage` that a console uses. */
export interface ConsoleStorage {
  getItem(key: string): string | null | undefined;
  setItem(key: string, value: string): void;
  removeItem(key: string): void;
}

/** Nothing is ever removed, so a console needs no more than this. */
export type Items = Omit<ConsoleStorage, 'removeItem'>;

export function defaultStorage(): Items {
  // Newer versions of Node have a `localStorage` too, which warns when it is touched.
  if (globals.document) {
    // Looked up at each use: where storage is blocked, the look-up is what throws.
    const local = () => globals.localStorage as ConsoleStorage;
    return {
      getItem: (key) => local().getItem(key),
      setItem: (key, value) => local().setItem(key, value),
    };
  }
  const items = new Map<string, string>();
  return {
    getItem: (key) => items.get(key),
    setItem: (key, value) => items.set(key, value),
  };
}
