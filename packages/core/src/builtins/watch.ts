import type { Actor } from '../access/actor';
import { actorOf } from '../shell/call';
import { Refusal } from '../shell/errors';
import type { Guard } from '../shell/guard';
import { cite } from '../syntax/quote';
import type { Pins } from '../tuning/pins';
import { t } from '../values/types';
import { isToolWatch, type Watches } from '../watches/watches';
import { completed, type Define } from './define';

export function defineWatch(
  define: Define,
  { watches, guard, pins }: { watches: Watches; guard: Guard; pins: Pins },
) {
  const shownTo = (actor: Actor) =>
    watches
      .read(actor)
      .map(({ name }) => name.toLowerCase())
      .filter((key) => !isToolWatch(key));

  define('watch', {
    help: "Show a cvar, or one of the game's watches, on the overlay",
    local: true,
    args: { name: completed(t.string({ complete: watches.hostKeys }), { refers: 'cvar' }) },
    run({ name }, out) {
      if (!watches.hostKeys().includes(name.toLowerCase())) guard.seeCvar(name, out);
      watches.setShown(name, true);
    },
  });
  define('unwatch', {
    help: 'Take one watch off the overlay, or all',
    local: true,
    args: { name: completed(t.string({ optional: true }), { completeFor: shownTo }) },
    run({ name }, out) {
      const shown = shownTo(actorOf(out));
      if (name && !shown.includes(name.toLowerCase()))
        throw new Refusal(`${cite(name)} is not being watched.`);
      if (name && pins.isPinned(name))
        throw new Refusal(`${cite(name)} is pinned. Unpin it first.`);
      const onOverlay = shown.filter((key) => !pins.isPinned(key));
      for (const hidden of name ? [name] : onOverlay) watches.setShown(hidden, false);
    },
  });
}
