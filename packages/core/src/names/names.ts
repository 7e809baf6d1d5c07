import { type Actor, isOutsider } from '../access/actor';
import { exists, type Gated, isListed } from '../access/gate';
import type { CommandEntry } from '../commands/command';
import type { CvarEntry } from '../cvars/entry';
import type { Table } from '../persist/table';

interface AliasEntry extends Gated {
  kind: 'alias';
  key: string;
}

export type Entry = CvarEntry | CommandEntry | AliasEntry;

/** The names of one owner, by key. */
export type Rank = Map<string, CvarEntry | CommandEntry>;

const aliasEntry = (key: string): AliasEntry => ({
  kind: 'alias',
  name: key,
  key,
  flags: 0,
  local: true,
});

export const byKey = (a: { key: string }, b: { key: string }) => (a.key < b.key ? -1 : 1);

/** An action keeps its sign in front, as in `+tilde.vstr`, so that a key still ends it. */
const QUALIFIER = /^([+-]?)tilde\./;

export const qualify = (name: string) => name.replace(/^[+-]?/, '$&tilde.');

/** `-x` for `+x`, and the reverse. Any other key is its own. */
const otherHalf = (key: string) => key.replace(/^[+-]/, (sign) => (sign === '+' ? '-' : '+'));

/**
 * Every name of a console. The host's hide the built-ins, which hide the cvars that `set` made, then
 * the aliases, and last the yielding names. Nothing hides one of those as `tilde.<name>`.
 */
export function createNames(aliases: Table, onChange: () => void) {
  const host: Rank = new Map();
  const builtIn: Rank = new Map();
  const made = new Map<string, CvarEntry>();
  /** Newer built-ins and the tools' names, which a game or a player may have been using before. */
  const yielding: Rank = new Map();
  /** One list for each order and each kind of actor. */
  const lists = new Map<string, readonly Entry[]>();

  const registered = (key: string) => host.get(key) ?? builtIn.get(key) ?? made.get(key);

  const isClaimed = (key: string) => !!registered(key) || aliases.live.has(key);

  const qualified = (key: string) =>
    QUALIFIER.test(key) ? yielding.get(key.replace(QUALIFIER, '$1')) : undefined;

  /** An action yields as a whole, so that a key never begins one owner's and ends another's. */
  function unclaimed(key: string) {
    const entry = yielding.get(key);
    return entry && !isClaimed(key) && !isClaimed(otherHalf(key)) ? entry : undefined;
  }

  const lookUp = (key: string) => qualified(key) ?? registered(key) ?? unclaimed(key);

  /** A name that does not exist for the actor hides no alias. A tool's script must not depend on the user's names. */
  function get(key: string, actor: Actor): Entry | undefined {
    const unhidden = actor.script && !host.has(key) ? yielding.get(key) : undefined;
    const entry = unhidden ?? lookUp(key);
    if (entry && exists(entry, actor)) return entry;
    const alias = aliases.live.has(key) ? aliasEntry(key) : undefined;
    return alias && exists(alias, actor) ? alias : undefined;
  }

  /** Gives the same array until a name comes or goes. */
  function cached(order: string, actor: Actor, make: () => Entry[]): readonly Entry[] {
    const id = `${order} ${actor.access} ${isOutsider(actor)}`;
    if (!lists.has(id)) lists.set(id, make());
    return lists.get(id)!;
  }

  function gatherVisible(actor: Actor): Entry[] {
    const list: Entry[] = [];
    const others = new Set(
      [builtIn, made, aliases.live, yielding].flatMap((rank) => [...rank.keys()]),
    );
    // The host's may be thousands, so they are not looked up again.
    for (const entry of host.values()) if (isListed(entry, actor)) list.push(entry);
    for (const key of others) {
      const entry = get(key, actor);
      if (entry && entry !== host.get(key) && isListed(entry, actor)) list.push(entry);
    }
    return list;
  }

  /** What an actor may see. Unsorted, since sorting thousands of names would cost the first key a frame. */
  const visible = (actor: Actor) => cached('any', actor, () => gatherVisible(actor));

  /** Call after any change to a rank. */
  function changed() {
    if (lists.size) lists.clear();
    onChange();
  }
  aliases.onChange((_key, cameOrWent) => (cameOrWent ? changed() : onChange()));

  return {
    host,
    builtIn,
    made,
    yielding,
    registered,
    changed,
    visible,
    /** Each way to type a key of this rank. */
    keysOf: (rank: Rank, key: string) => (rank === yielding ? [key, qualify(key)] : [key]),
    /** The same, in alphabetical order. */
    listed: (actor: Actor) => cached('a-z', actor, () => [...visible(actor)].sort(byKey)),
    /** The yielding names that an actor could see if others did not hide them. */
    displaced: (actor: Actor) =>
      cached('displaced', actor, () =>
        [...yielding.values()].filter((entry) => !unclaimed(entry.key) && isListed(entry, actor)),
      ),
    /** A name as an actor typed it. */
    find: (name: string, actor: Actor) => get(name.toLowerCase(), actor),
    /** Whether a key means anything, to anyone. */
    has: (key: string) => !!lookUp(key) || aliases.live.has(key),
    /** Whether `set` may make a cvar with this key. */
    isFree: (key: string) => !isClaimed(key) && !qualified(key) && unclaimed(key)?.kind !== 'cvar',
    /** What to type for a cvar, unless another name hides it. */
    spellingOf(cvar: CvarEntry): string | undefined {
      return [cvar.name, qualify(cvar.name)].find((typed) => lookUp(typed.toLowerCase()) === cvar);
    },
    isRawLine(name: string): boolean {
      const entry = lookUp(name.toLowerCase());
      return entry?.kind === 'command' && !!entry.spec.rawLine;
    },
    isProtectedTarget(name: string, firstArgument: string): boolean {
      const entry = lookUp(name.toLowerCase());
      try {
        return entry?.kind === 'command' && !!entry.spec.isProtectedTarget?.(firstArgument);
      } catch {
        // A command that cannot tell is taken to hold a secret.
        return true;
      }
    },
    cvars: () =>
      [builtIn, yielding, host, made]
        .flatMap((rank) => [...rank.values()])
        .filter((entry) => entry.kind === 'cvar'),
    /** Looked up, not held, since a saved value is gated while `sv_cheats` is still being registered. */
    cheatsAreOn: () => (builtIn.get('sv_cheats') as CvarEntry | undefined)?.value === true,
  };
}
export type Names = ReturnType<typeof createNames>;
