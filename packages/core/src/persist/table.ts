import { type Actor, type Author, mayLeaveBehind } from '../access/actor';
import type { Saved } from './saved';

/** Statements that are kept to be run later, with no more authority than their author's. */
export interface Body {
  body: string;
  author: Author | undefined;
}

type TableListener = (key: string, cameOrWent: boolean) => void;

/** Aliases or binds: the game's defaults, with the user's saved changes over them. */
export function createTable(saved: Saved, section: 'binds' | 'aliases') {
  const stored = saved.state[section];
  const defaults = new Map<string, { body: string | null; author: Author | undefined }>();
  const live = new Map<string, Body>();
  const listeners: TableListener[] = [];

  function apply(key: string, body: string | null, author: Author | undefined) {
    const before = live.get(key)?.body ?? null;
    if (body === null) live.delete(key);
    else live.set(key, { body, author });
    if (body === before) return;
    for (const listener of listeners) listener(key, body === null || before === null);
  }

  /** `null` removes the key. */
  function set(key: string, body: string | null, { author, defaults: isDefault }: Actor) {
    if (isDefault) {
      defaults.set(key, { body, author });
      if (stored.has(key)) return;
    } else if (mayLeaveBehind(author)) {
      saved.set(section, key, body === defaults.get(key)?.body ? undefined : body, author);
    }
    apply(key, body, author);
  }

  /** After the saved state was read or replaced. */
  function reload() {
    for (const key of new Set([...live.keys(), ...defaults.keys(), ...stored.keys()])) {
      const fallback = defaults.get(key);
      if (stored.has(key)) apply(key, stored.get(key) ?? null, saved.authorOf(section, key));
      else apply(key, fallback?.body ?? null, fallback?.author);
    }
  }

  return {
    live: live as ReadonlyMap<string, Body>,
    sorted: () => [...live].sort(([a], [b]) => (a < b ? -1 : 1)),
    /** The keys that differ from the game's defaults, in order. A removed one has no body. */
    changes: () =>
      [...new Set([...live.keys(), ...defaults.keys()])]
        .filter((key) => (live.get(key)?.body ?? null) !== (defaults.get(key)?.body ?? null))
        .sort()
        .map((key) => [key, live.get(key)] as const),
    /** Whether the user's saved state has a word on the key, if only that it is removed. */
    isSaved: (key: string) => stored.has(key),
    set,
    reload,
    onChange(listener: TableListener) {
      listeners.push(listener);
    },
  };
}
export type Table = ReturnType<typeof createTable>;
