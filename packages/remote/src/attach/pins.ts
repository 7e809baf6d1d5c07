import { type Description, t, type TildeConsole } from '@tilde-console/core';
import type { Mirror } from './mirror';

type Pinnable = Pick<Description, 'name' | 'pinned' | 'order' | 'label' | 'group'> &
  Partial<Pick<Description, 'kind' | 'help'>>;

/** All that places and labels a row. Its value is no part of that. */
const rowOf = ({ name, kind, label, group, order, help }: Pinnable) => [
  name,
  kind,
  label,
  group,
  order,
  help,
];

/** The server's names in this side's Tweaks window. The choices are this side's own, in its layout. */
export function createPins(local: TildeConsole, mirror: Mirror) {
  let last: readonly string[] = [];
  let lastRows = '';
  let readAt: readonly unknown[] = [];

  const choices = () => local.layout.get('pins') as Record<string, unknown> | undefined;

  function find(name: string): Pinnable | undefined {
    const key = name.toLowerCase();
    return (
      mirror.names.get(key) ?? mirror.watches.find((watch) => watch.name.toLowerCase() === key)
    );
  }

  function gather(): Pinnable[] {
    const chosen = new Map(Object.entries(choices() ?? {}));
    const games = [...mirror.names.values(), ...mirror.watches]
      .filter(({ name, pinned }) => pinned && !chosen.has(name.toLowerCase()))
      .sort((a, b) => (a.order ?? 0) - (b.order ?? 0));
    const users = [...chosen].flatMap(([key, wanted]) => (wanted ? (find(key) ?? []) : []));
    return [...games, ...users];
  }

  /** The same array until a row changes, since a window lays itself out anew for each. */
  function pinned(): readonly string[] {
    const now = [mirror.version, choices()];
    if (now.some((source, index) => source !== readAt[index])) {
      const sources = gather();
      const rows = JSON.stringify(sources.map(rowOf));
      if (rows !== lastRows) last = [...new Set(sources.map(({ name }) => name))];
      lastRows = rows;
      readAt = now;
    }
    return last;
  }

  function choose(names: readonly string[], wanted: boolean) {
    const changes = Object.fromEntries(names.map((name) => [name.toLowerCase(), wanted]));
    local.layout.set('pins', { ...choices(), ...changes });
    local.refresh();
  }

  // These take the place of the built-ins, which know only this side's names.
  local.command('pin', {
    help: local.find('pin')!.help,
    args: { name: t.string() },
    run({ name }, out) {
      if (!find(name)) return out.error('The server has no name %s.', JSON.stringify(name));
      choose([name], true);
      return out.execute('tilde.tweaks 1');
    },
  });
  local.command('unpin', {
    help: local.find('unpin')!.help,
    args: { name: t.string({ optional: true }) },
    run({ name }, out) {
      if (name === undefined) choose(pinned(), false);
      else if (pinned().includes(find(name)?.name ?? '')) choose([name], false);
      else out.error('%s is not pinned.', JSON.stringify(name));
    },
  });

  return { pinned };
}
