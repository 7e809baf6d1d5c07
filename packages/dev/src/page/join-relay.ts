import type { TildeConsole } from '@tilde-console/core';
import { joinConsole, type Joined } from './join-console.ts';

/** How a game appears at the relay. */
export interface JoinOptions {
  /** Shown in the dashboard and by `tilde list`. The page's title by default. */
  name?: string;
}

/** `joinRelay`, over one kind of socket. */
export function joinOver(Socket: typeof WebSocket) {
  return (con: TildeConsole, url: string, { name }: JoinOptions = {}): Joined => {
    if (!/^wss?:\/\/[^/]+\/(.*\/)?__tilde\/join(\?|$)/.test(url))
      throw new Error(
        `joinRelay needs the address that "tilde serve" prints, such as ws://127.0.0.1:5183/__tilde/join, not "${url}".`,
      );
    return joinConsole(con, { url, name, WebSocket: Socket });
  };
}
