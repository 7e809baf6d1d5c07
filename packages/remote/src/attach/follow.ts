import { FCVAR, type TildeConsole } from '@tilde-console/core';
import { writeUserInfo } from '../protocol/lists';
import type { TrySend } from './line';

/** How often USERINFO cvars are read unprompted, for those that are exposed or newly registered. */
const TURNS_PER_POLL = 20;

type Pairs = [name: string, value: string][];

/** What each follower forces on a console. While a game changes servers there are two, and the newer counts. */
const forcedOn = new WeakMap<TildeConsole, Map<symbol, Pairs>>();

/** Ties a game client's own console to a server: REPLICATED values come down, and USERINFO values go up. */
export function createFollower(con: TildeConsole, trySend: TrySend) {
  const self = Symbol('follower');
  const forced = forcedOn.get(con) ?? new Map<symbol, Pairs>();
  forcedOn.set(con, forced);
  let sentUserInfo: string | undefined;
  let isUserInfoDue = true;
  let turns = 0;

  const forceNewest = () => con.force(Object.fromEntries([...forced.values()].at(-1) ?? []));
  const stop = con.on('change', ({ flags }) => {
    if (flags & FCVAR.USERINFO) isUserInfoDue = true;
  });

  return {
    stop,
    force(values: Pairs) {
      forced.set(self, values);
      forceNewest();
    },
    /** Sends the USERINFO values, if they have changed. */
    turn() {
      turns++;
      if (!isUserInfoDue && turns % TURNS_PER_POLL !== 0) return;
      const json = writeUserInfo(con.valuesWith(FCVAR.USERINFO));
      if (json !== sentUserInfo && trySend(json)) sentUserInfo = json;
      isUserInfoDue = json !== sentUserInfo;
    },
    /** The connection has ended. */
    left() {
      sentUserInfo = undefined;
      isUserInfoDue = true;
      forced.delete(self);
      forceNewest();
    },
  };
}
