import { type Description, t, type TildeConsole } from '@tilde-console/core';
import type { Mirror } from './mirror';

type Pinnable = Pick<Description, 'name' | 'pinned' | 'order'>;

const isSameList = (a: readonly string[], b: readonly string[]) =>
  a.length === b.length && a.every((name, index) => name === b[index]);

/** The server's names in this side's Tweaks window. The choices are this side's own, in its layout. */
export function createPins(local: TildeConsole, mirror: Mirror) {
  let last: readonly string[] = [];
  let readAt: readonly unknown[] = [];

  const choices = () => local.layout.get('pins') as Record<string, unknown> | undefined;

  function find(name: string): Pinnable | undefined {
    const key = name.toLowerCase();
    return (
      mirror.names.get(key) ?? mirror.watches.find((watch) => watch.name.toLowerCase() === key)
    );
  }

  function gather(): string[] {
    const chosen = new Map(Object.entries(choices() ?? {}));
    const games = [...mirror.names.values(), ...mirror.watches]
      .filter(({ name, pinned }) => pinned && !chosen.has(name.toLowerCase()))
      .sort((a, b) => (a.order ?? 0) - (b.order ?? 0));
    const users = [...chosen].flatMap(([key, wanted]) => (wanted ? (find(key) ?? []) : []));
    return [...new Set([...games, ...users].map(({ name }) => name))];
  }

  function pinned(): readonly string[] {
    const now = [mirror.version, choices()];
    if (now.some((source, index) => source !== readAt[index])) {
      const names = gather();
      if (!isSameList(names, last)) last = names;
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
