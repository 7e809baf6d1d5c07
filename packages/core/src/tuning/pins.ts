import type { Actor } from '../access/actor';
import type { Catalog } from '../catalog/catalog';
import type { Names } from '../names/names';
import type { Saved } from '../persist/saved';
import type { Watches } from '../watches/watches';

interface Needs {
  names: Names;
  catalog: Catalog;
  watches: Watches;
  saved: Saved;
  user(): Actor;
  onChange(): void;
}

const NO_CHOICES = {};

/** The names that the Tweaks window shows: those that the game pinned, with the user's own choices over them. */
export function createPins({ names, catalog, watches, saved, user, onChange }: Needs) {
  let known: { from: readonly unknown[]; pinned: readonly string[] } | undefined;

  /** Whether the user wants each key pinned. */
  const choices = () => (saved.state.layout.get('pins') ?? NO_CHOICES) as Record<string, unknown>;

  function gather(): string[] {
    const actor = user();
    const chosen = new Map(Object.entries(choices()));
    const specs = names
      .visible(actor)
      .flatMap((entry) => (entry.kind === 'alias' ? [] : entry.spec));
    const games = [...specs, ...watches.described()]
      .filter(({ name, pinned }) => pinned && !chosen.has(name.toLowerCase()))
      .sort((a, b) => a.order! - b.order!)
      .map(({ name }) => name);
    const users = [...chosen].flatMap(([key, wanted]) => (wanted ? (nameOf(key) ?? []) : []));
    return [...new Set([...games, ...users])];
  }

  /** A name as it was registered, if the user may see it. */
  function nameOf(typed: string): string | undefined {
    const key = typed.toLowerCase();
    const watch = watches.described().find(({ name }) => name.toLowerCase() === key);
    return (catalog.seen(key, user()) ?? watch)?.name;
  }

  /** The same array until the names, the watches or the choices change. */
  function pinned(): readonly string[] {
    const from = [names.visible(user()), watches.version(), choices()];
    if (!known || known.from.some((source, index) => source !== from[index]))
      known = { from, pinned: gather() };
    return known.pinned;
  }

  return {
    pinned,
    isPinned: (typed: string) => pinned().includes(nameOf(typed) ?? ''),
    choose(chosen: readonly string[], wanted: boolean) {
      const changes = Object.fromEntries(chosen.map((name) => [name.toLowerCase(), wanted]));
      saved.set('layout', 'pins', { ...choices(), ...changes });
      onChange();
    },
  };
}
export type Pins = ReturnType<typeof createPins>;
