import { type IncomingMessage, type ServerResponse, STATUS_CODES } from 'node:http';
import type { Duplex } from 'node:stream';
import { type WebSocket, WebSocketServer } from 'ws';
import { GAME_HEADER } from '../link/saving.ts';
import { createCredentials } from './credentials.ts';
import { createGames } from './games.ts';
import { MAX_GAME_MESSAGE, MAX_PEER_MESSAGE } from './limits.ts';
import { type AllowedHosts, hasAllowedHost, hasLocalOrigin, hasOwnOrigin } from './origins.ts';
import { createPeerDoor } from './peers.ts';
import { type Answer, createRoutes } from './routes.ts';

interface RelayOptions {
  token: string;
  allowedHosts?: AllowedHosts;
  /** The relay is under this path as well as at the top, for a proxy that forwards only this. */
  base?: string;
}

interface Target {
  path: string;
  query: URLSearchParams;
}

const FORBIDDEN: Answer = { status: 403, body: 'This Host or Origin may not use the relay.' };

function send(response: ServerResponse, { status = 200, type, headers, body }: Answer) {
  response.writeHead(status, {
    'content-type': `${type ?? 'text/plain'}; charset=utf-8`,
    'cache-control': 'no-store',
    'referrer-policy': 'no-referrer',
    'x-content-type-options': 'nosniff',
    ...headers,
  });
  response.end(body);
}

function refuseUpgrade(socket: Duplex, status: number) {
  socket.on('error', () => socket.destroy());
  socket.end(`HTTP/1.1 ${status} ${STATUS_CODES[status]}\r\nConnection: close\r\n\r\n`, () =>
    socket.destroy(),
  );
}

/** Pongs are not sent, or a stranger could pile them up unread. */
const socketServer = (maxPayload: number) =>
  new WebSocketServer({ noServer: true, maxPayload, autoPong: false });

/** Joins games to those who hold the token. It has no server: one hands it requests and upgrades. */
export function createRelay({ token, allowedHosts = [], base = '/' }: RelayOptions) {
  const mounts = [...new Set([`${base}__tilde/`, '/__tilde/'])];
  const credentials = createCredentials(token);
  const games = createGames(credentials);
  const admitPeer = createPeerDoor(games, credentials);
  const routes = createRoutes({ token, credentials, games, mounts });
  const gameSockets = socketServer(MAX_GAME_MESSAGE);
  const peerSockets = socketServer(MAX_PEER_MESSAGE);

  function targetOf({ url = '' }: IncomingMessage): Target | undefined {
    const mount = mounts.find((each) => url.startsWith(each));
    if (!mount) return undefined;
    const [path = '', ...query] = url.slice(mount.length).split('?');
    return { path, query: new URLSearchParams(query.join('?')) };
  }

  const isOwn = (request: IncomingMessage) =>
    hasAllowedHost(request, allowedHosts) && hasOwnOrigin(request, allowedHosts);

  const mayJoin = (request: IncomingMessage, query: URLSearchParams) =>
    isOwn(request) ||
    (hasAllowedHost(request, allowedHosts) &&
      (hasLocalOrigin(request) || credentials.isJoinKey(query.get('key'))));

  async function answer(request: IncomingMessage, { path, query }: Target): Promise<Answer> {
    if (!(path === 'join.js' ? mayJoin(request, query) : isOwn(request))) return FORBIDDEN;
    const route = routes[`${request.method} ${path}`];
    try {
      return route ? await route(request, query) : { status: 404, body: 'There is no such page.' };
    } catch (error) {
      console.error(`Tilde could not answer for /__tilde/${path}:`, error);
      return { status: 500, body: "The relay failed. See the server's output." };
    }
  }

  function upgrade(request: IncomingMessage, socket: Duplex, head: Buffer, target: Target) {
    const { path, query } = target;
    function accept(server: WebSocketServer, take: (accepted: WebSocket) => unknown) {
      server.handleUpgrade(request, socket, head, (accepted) => {
        accepted.on('error', () => accepted.terminate());
        take(accepted);
      });
    }
    if (path.startsWith('attach/')) {
      if (!isOwn(request)) return refuseUpgrade(socket, 403);
      return accept(peerSockets, (peer) => admitPeer(peer, path.slice('attach/'.length)));
    }
    const address = request.socket.remoteAddress ?? '';
    if (path !== 'join') return refuseUpgrade(socket, 404);
    if (!mayJoin(request, query)) return refuseUpgrade(socket, 403);
    if (!query.get('secret')) return refuseUpgrade(socket, 400);
    if (!games.hasRoomFor(address)) return refuseUpgrade(socket, 503);
    accept(gameSockets, (game) => games.join(game, address, query));
  }

  return {
    /** More may be added, such as `'POST save'`. */
    routes,
    joinKey: credentials.joinKey,
    /** The link that pairs a browser. The token is in its fragment, which no request or Referer has. */
    dashboardUrl: (origin: string) => `${origin}${mounts[0]}#token=${token}`,
    /** Whether a page of a paired browser asks. It must send `storedProof()` in `PROOF_HEADER`. */
    isPaired: (request: IncomingMessage) => isOwn(request) && credentials.isPaired(request),
    /** Whether a holder of the token has just sent `save_defaults` to the game that asks. It counts once. */
    takeSavePermit: ({ headers }: IncomingMessage, write: boolean) =>
      !!games.withSecret(String(headers[GAME_HEADER]))?.takeSavePermit(write),

    /** Returns whether the request was the relay's. */
    handleRequest(request: IncomingMessage, response: ServerResponse): boolean {
      const target = targetOf(request);
      const mount = mounts.find((each) => each === `${request.url}/`);
      if (target) void answer(request, target).then((answered) => send(response, answered));
      else if (mount) send(response, { status: 302, headers: { location: mount }, body: '' });
      return !!(target ?? mount);
    },

    /** Returns whether the socket was the relay's. Any other is left untouched. */
    handleUpgrade(request: IncomingMessage, socket: Duplex, head: Buffer): boolean {
      const target = targetOf(request);
      if (target) upgrade(request, socket, head, target);
      return !!target;
    },

    close() {
      for (const server of [gameSockets, peerSockets]) {
        server.close();
        for (const socket of server.clients) socket.terminate();
      }
    },
  };
}
export type Relay = ReturnType<typeof createRelay>;
