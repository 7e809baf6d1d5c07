import type { Watches } from '../registry/watches';
import { type Guard, Refusal } from '../shell/guard';
import { cite } from '../syntax/quote';
import { t } from '../values/types';
import { type Define, LOCAL, OPTIONAL, referring } from './define';

export function defineWatch(
  define: Define,
  { watches, guard }: { watches: Watches; guard: Guard },
) {
  const shown = () => watches.read().map(({ name }) => name.toLowerCase());

  define(
    'watch',
    "Show a cvar, or one of the game's watches, on the overlay",
    { name: referring('cvar', t.string({ complete: watches.hostNames })) },
    ({ name }, out) => {
      if (!watches.hostNames().includes(name.toLowerCase())) guard.seeCvar(name, out);
      watches.wish(name, true);
    },
    LOCAL,
  );
  define(
    'unwatch',
    'Take one watch off the overlay, or all',
    { name: t.string({ ...OPTIONAL, complete: shown }) },
    ({ name }) => {
      if (name && !shown().includes(name.toLowerCase()))
        throw new Refusal(`${cite(name)} is not being watched.`);
      for (const hidden of name ? [name] : shown()) watches.wish(hidden, false);
    },
    LOCAL,
  );
}
