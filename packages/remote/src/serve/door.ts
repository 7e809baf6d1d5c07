import type { TildeConsole } from '@tilde-console/core';
import { MAX_WAITING, PROTOCOL_VERSION, REFUSAL_MS, SESSION_MS } from '../protocol/limits';
import { ACCESS_LEVELS, type Of, type Request } from '../protocol/messages';
import type { Bye } from '../protocol/wire';
import type { Link } from '../transport/link';
import type { ServeOptions } from './options';
import { Session } from './session';

const BUSY: Bye = { reason: 'The server is full.', retry: true };

/** Decides who comes in, and keeps the sessions of those who may come back. */
export function createDoor(con: TildeConsole, { authorize, maxPeers = 256 }: ServeOptions) {
  const sessions = new Map<string, Session>();
  let waiting = 0;
  let serial = 0;

  async function grantFor(token: string, { origin }: Link) {
    try {
      const grant = authorize ? await authorize(token, { origin }) : con.access;
      const { access, name } =
        typeof grant === 'string' ? { access: grant, name: undefined } : { ...grant };
      return access && ACCESS_LEVELS.includes(access) ? { access, name } : undefined;
    } catch (error) {
      con.log
        .channel('remote')
        .error(
          'authorize failed: %s',
          token ? String(error).replaceAll(token, '***') : String(error),
        );
      return 'failed';
    }
  }

  function end(session: Session) {
    clearTimeout(session.expiry);
    session.guest.dispose();
    for (const [client, other] of sessions) if (other === session) sessions.delete(client);
  }

  return {
    end,
    endAll: () => sessions.forEach(end),

    /** Takes a place for a connection that is not yet let in. Gives the function that frees it, or why not. */
    queue(): (() => void) | Bye {
      if (waiting >= MAX_WAITING) return BUSY;
      let held = true;
      waiting++;
      return () => void (held && waiting--, (held = false));
    },

    /** `isOpen` is asked again after the wait for `authorize`. */
    async admit(
      hello: Of<Request, 'hello'>,
      link: Link,
      isOpen: () => boolean,
    ): Promise<{ session: Session; resumed: boolean } | Bye> {
      if (hello.version !== PROTOCOL_VERSION) {
        return {
          reason: `The server speaks protocol version ${PROTOCOL_VERSION}, not ${hello.version}.`,
          retry: false,
        };
      }
      const grant = await grantFor(hello.token, link);
      if (!grant || grant === 'failed') {
        await new Promise((resolve) => setTimeout(resolve, REFUSAL_MS));
        if (grant) return { reason: 'The server could not check the token.', retry: true };
        return { reason: 'The token was refused.', retry: false, refused: true };
      }
      if (!isOpen()) return BUSY;
      const known = sessions.get(hello.client);
      if (known?.access === grant.access && (grant.name ?? known.name) === known.name) {
        clearTimeout(known.expiry);
        return { session: known, resumed: true };
      }
      known?.kick?.({ reason: 'It signed in again.', retry: false });
      if (known) end(known);
      // Someone who is here counts for more than someone who may come back.
      const away = [...sessions.values()].find((session) => !session.deliver);
      if (sessions.size >= maxPeers && away) end(away);
      if (sessions.size >= maxPeers) return BUSY;
      const session = new Session(con, grant.access, grant.name ?? `peer${++serial}`);
      sessions.set(hello.client, session);
      return { session, resumed: false };
    },

    awaitReturn(session: Session) {
      session.expiry = setTimeout(() => end(session), SESSION_MS);
      // In Node, a peer who may never return must not keep the process alive.
      (session.expiry as { unref?(): void }).unref?.();
    },
  };
}
export type Door = ReturnType<typeof createDoor>;
