import type { CommandOutput } from '../commands/command';
import type { Events } from '../events/events';
import { actorOf } from '../shell/call';
import { Refusal } from '../shell/errors';
import type { Guard } from '../shell/guard';
import { cite } from '../syntax/quote';
import type { Pins } from '../tuning/pins';
import { t } from '../values/types';
import type { Watches } from '../watches/watches';
import { completed, type Define } from './define';

interface Needs {
  pins: Pins;
  guard: Guard;
  watches: Watches;
  events: Events;
}

/** An attached side has a window of its own, and keeps these statements when each is alone on its line. */
function refusePeers(name: string, out: CommandOutput) {
  if (actorOf(out).peer)
    throw new Refusal(
      `${name} changes the Tweaks window where it is typed, so it cannot be sent to a game. Type it in the game's console, or on a line of its own in a dashboard.`,
    );
}

/** The built-ins of the Tweaks window. */
export function definePins(define: Define, { pins, guard, watches, events }: Needs) {
  define('pin', {
    help: 'Show a cvar, command or watch in the Tweaks window',
    args: { name: completed(t.string({ complete: watches.hostKeys }), { refers: 'name' }) },
    run({ name }, out) {
      refusePeers('pin', out);
      if (watches.hostKeys().includes(name.toLowerCase())) watches.setShown(name, true);
      else guard.see(name, out);
      pins.choose([name], true);
      events.emit('tweaks', { action: 'show' });
    },
  });
  define('unpin', {
    help: 'Take one name out of the Tweaks window, or all',
    args: {
      name: completed(t.string({ optional: true }), {
        completeFor: ({ peer }) => (peer ? [] : pins.pinned()),
      }),
    },
    run({ name }, out) {
      refusePeers('unpin', out);
      if (name !== undefined && !pins.isPinned(name))
        throw new Refusal(`${cite(name)} is not pinned.`);
      pins.choose(name === undefined ? pins.pinned() : [name], false);
    },
  });
  define('tweaks', {
    help: 'Hide or show the Tweaks window',
    args: { shown: t.bool({ optional: true }) },
    run({ shown }, out) {
      refusePeers('tweaks', out);
      if (shown === undefined) events.emit('tweaks', { action: 'toggle' });
      else events.emit('tweaks', { action: shown ? 'show' : 'hide' });
    },
  });
}
