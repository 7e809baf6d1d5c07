import { globals } from '../platform/globals';

/** The part of `localStorage` that a console uses. */
export interface ConsoleStorage {
  getItem(key: string): string | null | undefined;
  setItem(key: string, value: string): void;
  removeItem(key: string): void;
}

export function defaultStorage(): ConsoleStorage {
  // Newer versions of Node have a `localStorage` too, which warns when it is touched.
  if (globals.document) {
    // Looked up at each use: where storage is blocked, the look-up is what throws.
    const local = () => globals.localStorage as ConsoleStorage;
    return {
      getItem: (key) => local().getItem(key),
      setItem: (key, value) => local().setItem(key, value),
      removeItem: (key) => local().removeItem(key),
    };
  }
  const items = new Map<string, string>();
  return {
    getItem: (key) => items.get(key),
    setItem: (key, value) => items.set(key, value),
    removeItem: (key) => items.delete(key),
  };
}
