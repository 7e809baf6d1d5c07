import { FCVAR, type TildeConsole } from '@tilde-console/core';
import { MAX_SHORT_TEXT, MAX_USER_INFO } from '../protocol/limits';
import type { Request } from '../protocol/messages';

/** In turns: how often USERINFO cvars are read unprompted, for those that are exposed or newly registered. */
const POLL = 20;

/** What each connection forces on a console. While a game changes servers there are two, and the newer counts. */
const forcedOn = new WeakMap<TildeConsole, Map<object, [string, string][]>>();

/** Ties a game client's own console to a server: REPLICATED values come down, and USERINFO values go up. */
export function createFollower(con: TildeConsole, trySend: (request: Request) => boolean) {
  let sent: string | undefined;
  let due = true;
  const links = forcedOn.get(con) ?? new Map<object, [string, string][]>();
  forcedOn.set(con, links);
  const apply = () => con.force(Object.fromEntries([...links.values()].at(-1) ?? []));
  let turns = 0;
  const stop = con.on('change', ({ flags }) => (due ||= !!(flags & FCVAR.USERINFO)));

  return {
    stop,
    force(values: [string, string][]) {
      links.set(stop, values);
      apply();
    },
    turn() {
      if (!due && ++turns % POLL) return;
      const all = Object.entries(con.valuesWith(FCVAR.USERINFO)).slice(0, MAX_USER_INFO);
      const values = all.map(([name, value]): [string, string] => [
        name.slice(0, 256),
        value.slice(0, MAX_SHORT_TEXT),
      ]);
      const json = JSON.stringify(values);
      due = json !== sent && !trySend({ type: 'userinfo', values });
      if (!due) sent = json;
    },
    left() {
      [sent, due] = [undefined, true];
      links.delete(stop);
      apply();
    },
  };
}
