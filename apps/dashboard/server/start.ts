import { serveConsole } from '@tilde-console/remote';
import { createHash, randomUUID, timingSafeEqual } from 'node:crypto';
import { once } from 'node:events';
import { createServer as createHttpServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import { createServer as createVite, type InlineConfig } from 'vite';
import { WebSocketServer } from 'ws';
import { sourceAliases } from '../../../scripts/source-aliases.ts';
import { startGame } from './game.ts';

const HOST = '127.0.0.1';
const digest = (text: string) => createHash('sha256').update(text).digest();
const portOf = (server: { address(): unknown }) => (server.address() as AddressInfo).port;

/** Starts the game server, and one origin with both pages, which a BroadcastChannel needs. */
export async function startDashboard(port: number) {
  const pages = createHttpServer().listen(port, HOST);
  await once(pages, 'listening');
  const url = `http://${HOST}:${portOf(pages)}`;

  const game = startGame();
  const token = randomUUID();
  // Any site that the user visits can dial a port on loopback, so only our own page's Origin is let in.
  const origins = [url, url.replace(HOST, 'localhost')];
  const sockets = new WebSocketServer({
    host: HOST,
    port: 0,
    verifyClient: ({ origin }: { origin: string }) => origins.includes(origin),
  });
  await once(sockets, 'listening');
  const served = serveConsole(game.con, sockets, {
    authorize: (given) => (timingSafeEqual(digest(given), digest(token)) ? 'developer' : null),
  });
  const socketUrl = `ws://${HOST}:${portOf(sockets)}`;

  const servePage = (folder: string, config: InlineConfig) =>
    createVite({
      root: fileURLToPath(new URL(folder, import.meta.url)),
      cacheDir: 'node_modules/.vite-dashboard',
      resolve: { alias: sourceAliases },
      // Without CORS, no other page can read the token out of this one.
      server: { middlewareMode: true, cors: false, hmr: { server: pages } },
      logLevel: 'error',
      ...config,
    });
  const dashboard = await servePage('..', {
    define: { GAME_SERVER: JSON.stringify({ url: socketUrl, token }) },
  });
  const playground = await servePage('../../playground', { base: '/playground/' });
  pages.on('request', (request, response) =>
    (request.url!.startsWith('/playground/') ? playground : dashboard).middlewares(
      request,
      response,
    ),
  );

  async function close() {
    served.close();
    game.stop();
    sockets.close();
    await Promise.all([dashboard.close(), playground.close()]);
    pages.close().closeAllConnections();
  }
  return { url, socketUrl, close };
}
