import { MAX_PART } from '../link/frames.ts';

/** How many games may be joined, in all and from one address. */
export const MAX_GAMES = { inAll: 256, fromOneAddress: 64 };
/** How many sockets may be waiting to show a token. One more closes the oldest. */
export const MAX_WAITING = 64;
/** How long each may wait. */
export const HELLO_MS = 10_000;
/** The longest message from a game, in bytes: one frame. */
export const MAX_GAME_MESSAGE = MAX_PART * 3 + 64;
/** The longest message from a peer, in bytes: protocol 1's longest request. */
export const MAX_PEER_MESSAGE = 256 * 1024 * 3;
/** A socket that leaves this many bytes unread is dropped. Protocol 1's longest reply fits. */
export const MAX_UNSENT = 32 * 1024 * 1024;
/** A game is pinged this often, and dropped if it has not answered by the next time. */
export const HEARTBEAT_MS = 15_000;
/** How long a game has to show that it lives, when another comes with its secret. */
export const PROBE_MS = 3000;
