import type { ConsoleView, Description, WatchReading } from '@tilde-console/core';

/** One row of the window. */
export interface Tweak {
  kind: 'cvar' | 'command' | 'watch' | 'field' | 'transport';
  name: string;
  label: string;
  help?: string;
  group?: string;
  order?: number;
}

export interface TweakGroup {
  kind: 'group';
  /** The whole path, such as `World/Terrain`. */
  name: string;
  label: string;
  children: (Tweak | TweakGroup)[];
}

/** `addGameTime` pins `host_paused`. A game may have a name of its own that is spelled so. */
function isTransport(view: ConsoleView, { name, help }: Description): boolean {
  return name === 'host_paused' && view.find('tilde.host_paused')?.help === help;
}

function toTweak(view: ConsoleView, source: Description | WatchReading): Tweak {
  const { name, label = name, group, order } = source;
  if (!('kind' in source)) return { kind: 'watch', name, label, group, order };
  if (isTransport(view, source)) return { kind: 'transport', name, label, group, order };
  const kind = source.kind === 'cvar' ? 'cvar' : 'command';
  return { kind, name, label, group, order, help: source.help };
}

/** Those with no order of their own come last, in the order in which they were pinned. */
const orderOf = ({ order }: Tweak) => order ?? Number.MAX_SAFE_INTEGER;

/** The rows for the pinned names. A watch may share its name with a cvar or a command: the one that the game pinned is meant. */
export function findTweaks(view: ConsoleView, pinned: readonly string[]): Tweak[] {
  const watches = new Map(view.watches().map((watch) => [watch.name, watch]));
  const sources = pinned.flatMap((name) => {
    const both = [view.find(name), watches.get(name)].filter((source) => source !== undefined);
    const meant = both.filter((source) => source.pinned);
    return meant.length > 0 ? meant : both.slice(0, 1);
  });
  return sources.map((source) => toTweak(view, source)).sort((a, b) => orderOf(a) - orderOf(b));
}

/** The row for a path that was pinned in the Objects tab. */
export const fieldTweak = (path: string): Tweak => ({
  kind: 'field',
  name: path,
  label: path,
  group: 'Objects',
});

/** Puts rows in their groups. Those of no group come first, where no heading can seem to be theirs. */
export function groupTweaks(tweaks: readonly Tweak[]): TweakGroup['children'] {
  const root: TweakGroup = { kind: 'group', name: '', label: '', children: [] };
  const groups = new Map<string, TweakGroup>();

  function enter(parent: TweakGroup, label: string): TweakGroup {
    const name = parent === root ? label : `${parent.name}/${label}`;
    const known = groups.get(name);
    if (known) return known;
    const group: TweakGroup = { kind: 'group', name, label, children: [] };
    groups.set(name, group);
    parent.children.push(group);
    return group;
  }

  const loose: Tweak[] = [];
  for (const tweak of tweaks) {
    const path = (tweak.group ?? '').split('/').flatMap((label) => label.trim() || []);
    if (path.length === 0) loose.push(tweak);
    else path.reduce(enter, root).children.push(tweak);
  }
  return [...loose, ...root.children];
}
