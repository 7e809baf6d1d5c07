import { createHash, timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { derive } from '../discovery/token.ts';
import { PROOF_HEADER } from '../link/pairing.ts';

const YEAR_SECONDS = 365 * 24 * 60 * 60;

const digest = (text: string) => createHash('sha256').update(text).digest();
const matches = (given: unknown, secret: string) =>
  typeof given === 'string' && timingSafeEqual(digest(given), digest(secret));

/**
 * All that the token stands behind. A paired browser keeps no token, but parts that are of no use alone:
 *
 * - a cookie, which no script can read, but which is also sent to the host's other ports;
 * - a proof in `localStorage`, which no other port can read, but the game's code can;
 * - a pass, written into the dashboard's page when a browser with the cookie navigates to it.
 *
 * The cookie and the proof make a request paired. The proof and the pass do what the token does.
 */
export function createCredentials(token: string) {
  const cookieName = `tilde-${derive(token, 'cookie name').slice(0, 8)}`;
  const cookie = `${cookieName}=${derive(token, 'cookie')}`;
  const proof = derive(token, 'proof');
  const pass = derive(token, 'pass');
  const joinKey = derive(token, 'join').slice(0, 16);

  const hasCookie = ({ headers }: IncomingMessage) =>
    (headers.cookie ?? '').split(';').some((each) => matches(each.trim(), cookie));

  return {
    proof,
    pass,
    /** Lets a page of any origin join as a game, and no more. */
    joinKey,
    hasCookie,
    isJoinKey: (given: unknown) => matches(given, joinKey),
    mayDrive: (given: unknown) => matches(given, token) || matches(given, proof + pass),
    isPaired: (request: IncomingMessage) =>
      hasCookie(request) && matches(request.headers[PROOF_HEADER], proof),
    cookieFor: (path: string, isSecure: boolean) =>
      `${cookie}; Path=${path}; Max-Age=${YEAR_SECONDS}; HttpOnly; SameSite=Strict${isSecure ? '; Secure' : ''}`,
    /** A text that is bound for a game, without what would let it drive others. */
    conceal: (text: string) => text.replaceAll(token, '***').replaceAll(pass, '***'),
    /** Only who has the secret gets the id, and it is the same after a restart. */
    idFor: (secret: string) => derive(token, `game ${secret}`).slice(0, 6),
  };
}
export type Credentials = ReturnType<typeof createCredentials>;
