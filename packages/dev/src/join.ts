import type { TildeConsole } from '@tilde-console/core';
import type { Joined } from './page/join-console.ts';
import { joinOver, type JoinOptions } from './page/join-relay.ts';

export type { Joined, JoinOptions };

/**
 * Joins a console to the relay of `tilde serve`, which prints the `url`. Whoever has the relay's token
 * gets the console's own access, so call it only in development. Either side may start first.
 */
export function joinRelay(con: TildeConsole, url: string, options?: JoinOptions): Joined {
  return joinOver(WebSocket)(con, url, options);
}
