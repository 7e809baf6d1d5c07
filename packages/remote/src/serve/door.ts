import { type Access, ACCESS_LEVELS, type TildeConsole } from '@tilde-console/core';
import type { Bye, Of } from '../protocol/fields';
import {
  HELLO_MS,
  MAX_WAITING,
  PROTOCOL_VERSION,
  REFUSAL_MS,
  SESSION_MS,
} from '../protocol/limits';
import type { Request } from '../protocol/requests';
import type { ServeOptions } from './options';
import { Session } from './session';

export const FULL: Bye = { reason: 'The server is full.', retry: true };
const REFUSED: Bye = { reason: 'The token was refused.', retry: false, refused: true };
const UNCHECKED: Bye = { reason: 'The server could not check the token.', retry: true };

interface Identity {
  access: Access;
  name?: string;
}

export interface Admission {
  session: Session;
  /** The session was there already, and knows which commands have run. */
  resumed: boolean;
}

/** A timer that does not keep a Node process alive for a peer who may never be heard of again. */
function backgroundTimeout(callback: () => void, milliseconds: number) {
  const timer = setTimeout(callback, milliseconds);
  (timer as { unref?(): void }).unref?.();
  return timer;
}

/** Decides who comes in, and keeps the sessions of those who may come back. */
export function createDoor(con: TildeConsole, { authorize, maxPeers = 256 }: ServeOptions) {
  /** By the id that the client gave itself. */
  const sessions = new Map<string, Session>();
  const places = new Set<object>();
  let unnamedPeers = 0;

  async function identify(token: string, origin: string | undefined): Promise<Identity | Bye> {
    try {
      const grant = authorize ? await authorize(token, { origin }) : con.access;
      const { access, name }: Partial<Identity> =
        typeof grant === 'string' ? { access: grant } : { ...grant };
      return access && ACCESS_LEVELS.includes(access) ? { access, name } : REFUSED;
    } catch (error) {
      const masked = token ? String(error).replaceAll(token, '***') : String(error);
      con.log.channel('remote').error('authorize failed: %s', masked);
      return UNCHECKED;
    }
  }

  function sessionFor(client: string, { access, name }: Identity): Admission | Bye {
    const known = sessions.get(client);
    if (known?.access === access && (name ?? known.name) === known.name) {
      clearTimeout(known.expiry);
      return { session: known, resumed: true };
    }
    if (known) {
      known.connection?.end({ reason: 'It signed in again.', retry: false });
      end(known);
    }
    // Someone who is here counts for more than someone who may come back.
    const away = [...sessions.values()].find((session) => !session.connection);
    if (sessions.size >= maxPeers && away) end(away);
    if (sessions.size >= maxPeers) return FULL;
    const session = new Session(con, access, name ?? `peer${++unnamedPeers}`);
    sessions.set(client, session);
    return { session, resumed: false };
  }

  function end(session: Session) {
    clearTimeout(session.expiry);
    session.guest.dispose();
    for (const [client, other] of sessions) if (other === session) sessions.delete(client);
  }

  return {
    end,
    endAll: () => sessions.forEach(end),

    /**
     * Takes a place, if there is one, for a connection that is not yet let in. The place is freed by
     * `free`, or at the deadline, whatever has become of the connection and of `authorize`.
     */
    takePlace(onDeadline: () => void): { free(): void } | undefined {
      if (places.size >= MAX_WAITING) return undefined;
      const deadline = backgroundTimeout(() => {
        place.free();
        onDeadline();
      }, HELLO_MS);
      const place = {
        free() {
          clearTimeout(deadline);
          places.delete(place);
        },
      };
      places.add(place);
      return place;
    },

    /** `isOpen` is asked after the wait for `authorize`. */
    async admit(
      { version, token, client }: Of<Request, 'hello'>,
      origin: string | undefined,
      isOpen: () => boolean,
    ): Promise<Admission | Bye> {
      if (version !== PROTOCOL_VERSION) {
        const reason = `The server speaks protocol version ${PROTOCOL_VERSION}, not ${version}.`;
        return { reason, retry: false };
      }
      const answer = await identify(token, origin);
      if ('reason' in answer) {
        await new Promise((resolve) => setTimeout(resolve, REFUSAL_MS));
        return answer;
      }
      return isOpen() ? sessionFor(client, answer) : FULL;
    },

    awaitReturn(session: Session) {
      session.expiry = backgroundTimeout(() => end(session), SESSION_MS);
    },
  };
}
export type Door = ReturnType<typeof createDoor>;
