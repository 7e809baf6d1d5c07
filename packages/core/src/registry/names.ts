import type { Actor } from '../access/actor';
import { exists, isListed } from '../access/gate';
import type { Body } from '../persist/table';
import type { AliasEntry, CommandEntry, CvarEntry, Entry } from './entries';

export type Layer = Map<string, CvarEntry | CommandEntry>;

const aliasEntry = (key: string): AliasEntry => ({
  kind: 'alias',
  name: key,
  key,
  flags: 0,
  local: true,
});

/** Every name of a console. The host's hide the built-ins, which hide the user's own. */
export function createNames(aliases: ReadonlyMap<string, Body>, onChange: () => void) {
  const host: Layer = new Map();
  const builtIn: Layer = new Map();
  const user = new Map<string, CvarEntry>();
  /** One list for each kind of actor. */
  const lists = new Map<string, readonly Entry[]>();

  const registered = (key: string) => host.get(key) ?? builtIn.get(key) ?? user.get(key);
  /** A name that does not exist for the actor hides no alias. */
  function get(key: string, actor: Actor): Entry | undefined {
    const entry = registered(key);
    if (entry && exists(entry, actor)) return entry;
    return aliases.has(key) && exists(aliasEntry(key), actor) ? aliasEntry(key) : undefined;
  }

  /** Gives the same array until a name comes or goes. */
  function cached(order: string, { access, peer }: Actor, make: () => Entry[]) {
    const id = order + access + !peer;
    if (!lists.has(id)) lists.set(id, make());
    return lists.get(id)!;
  }

  /** What an actor may see. Unsorted, since sorting thousands of names would cost the first key a frame. */
  const visible = (actor: Actor) =>
    cached('', actor, () => {
      const list: Entry[] = [];
      const add = (key: string) => {
        const entry = get(key, actor);
        if (entry && isListed(entry, actor)) list.push(entry);
      };
      host.forEach((entry, key) => (isListed(entry, actor) ? list.push(entry) : add(key)));
      for (const key of new Set([...builtIn.keys(), ...user.keys(), ...aliases.keys()]))
        if (!host.has(key)) add(key);
      return list;
    });

  return {
    host,
    builtIn,
    user,
    registered,
    isRawLine(name: string): boolean {
      const entry = registered(name.toLowerCase());
      return entry?.kind === 'command' && !!entry.spec.rawLine;
    },
    /** A name as an actor typed it. */
    find: (name: string, actor: Actor) => get(name.toLowerCase(), actor),
    visible,
    /** The same, in alphabetical order. */
    listed: (actor: Actor) =>
      cached('a-z', actor, () => [...visible(actor)].sort((a, b) => (a.key < b.key ? -1 : 1))),
    cvars: () =>
      [...builtIn.values(), ...host.values(), ...user.values()].filter(
        (entry) => entry.kind === 'cvar',
      ),
    /** Call after any change to the layers or the aliases. */
    changed() {
      lists.clear();
      onChange();
    },
  };
}
export type Names = ReturnType<typeof createNames>;
