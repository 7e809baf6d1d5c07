import { type Actor, reaches } from '../access/actor';
import type { Saved } from './saved';

export interface Body {
  body: string;
  author?: Actor;
}

/** Saved text is run at the next user's access, so a peer who cannot cheat must leave none behind. */
export const mayBeSaved = (author?: Actor) => !author?.peer || reaches(author.access, 'cheat');

/** Aliases or binds: the game's defaults, with the user's saved changes over them. */
export function createTable(
  saved: Saved,
  section: 'binds' | 'aliases',
  onChange: (key: string, addedOrRemoved: boolean) => void,
) {
  const defaults = new Map<string, string | null>();
  const live = new Map<string, Body>();
  const stored = saved.state[section];

  function apply(key: string, body: string | null | undefined, author?: Actor) {
    const before = live.get(key)?.body;
    if (typeof body === 'string') live.set(key, { body, author });
    else live.delete(key);
    const after = live.get(key)?.body;
    if (after !== before) onChange(key, after === undefined || before === undefined);
  }

  /** `null` removes the key. */
  function set(key: string, body: string | null, actor: Actor) {
    if (actor.defaults) {
      defaults.set(key, body);
      if (stored.has(key)) return;
    } else if (mayBeSaved(actor))
      saved.set(section, key, body === defaults.get(key) ? undefined : body);
    apply(key, body, actor);
  }

  function reload() {
    for (const key of new Set([...live.keys(), ...defaults.keys(), ...stored.keys()])) {
      apply(key, (stored.has(key) ? stored : defaults).get(key));
    }
  }

  const sorted = () => [...live].sort(([a], [b]) => (a < b ? -1 : 1));
  return { live: live as ReadonlyMap<string, Body>, sorted, set, reload };
}
export type Table = ReturnType<typeof createTable>;
