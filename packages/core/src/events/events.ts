import type { Access, Origin } from '../access/actor';
import { createListeners, type Listeners, type Report } from '../platform/listeners';

interface StatementEvent {
  name: string;
  /** The arguments as typed. Those of a PROTECTED name are masked. */
  argv: readonly string[];
  origin: Origin;
}

/** What `con.on` can listen to, with each payload. */
export interface ConsoleEvents {
  /** A command or cvar statement is about to run. `preventDefault` refuses it. */
  beforeCommand: StatementEvent & { preventDefault(): void };
  /** A statement other than an alias has ended. */
  command: StatementEvent & { ok: boolean; error?: string };
  /** A cvar has a new value. Both values of a PROTECTED one are masked. */
  change: { name: string; value: unknown; previous: unknown; flags: number; setBy: Origin };
  /** Below developer access: a cheat was used, a name was refused, or the access level was asked to change. */
  audit: StatementEvent & { access: Access; allowed: boolean };
  /** A command asks the views to open or close. */
  visibility: { action: 'show' | 'hide' | 'toggle' };
  /** A command asks the views to show or hide the Tweaks window. */
  tweaks: { action: 'show' | 'hide' | 'toggle' };
  /** A command called `out.emit`. */
  emit: { name: string; data: unknown };
  /** A command made a file for the user. `stored` says whether `exec` can find it too. */
  file: { name: string; text: string; stored: boolean };
  /** What `find`, `list`, `complete` or `access` give may have changed. At most once a frame. */
  update: undefined;
}

export type On = <Name extends keyof ConsoleEvents>(
  event: Name,
  listener: (payload: ConsoleEvents[Name]) => unknown,
) => () => void;

export interface Events {
  on: On;
  heard(event: keyof ConsoleEvents): boolean;
  emit<Name extends keyof ConsoleEvents>(event: Name, payload: ConsoleEvents[Name]): void;
}

export function createEvents(report: Report): Events {
  const byName = new Map<string, Listeners<[unknown]>>();
  return {
    on(event, listener) {
      const listeners =
        byName.get(event) ?? createListeners((error) => report(`A "${event}" listener`, error));
      byName.set(event, listeners);
      return listeners.add(listener as (payload: unknown) => unknown);
    },
    heard: (event) => !!byName.get(event)?.size,
    emit: (event, payload) => byName.get(event)?.call(payload),
  };
}
