import type { AddressInfo } from 'node:net';
import { dirname, isAbsolute, relative } from 'node:path';
import type { Plugin, ResolvedConfig, ViteDevServer } from 'vite';
import { announceRelay } from '../discovery/relays.ts';
import { projectToken } from '../discovery/token.ts';
import { createRelay, type Relay } from '../relay/create-relay.ts';
import { listen, localOrigin } from '../relay/listen.ts';
import { servesGame } from './page-plugin.ts';

/** Vite's root may be a folder inside the project, such as `src`. */
function projectFolders({ root, configFile }: ResolvedConfig): string[] {
  const holdsRoot = (folder: string) => {
    const path = relative(folder, root);
    return !path.startsWith('..') && !isAbsolute(path);
  };
  return [process.cwd(), ...(configFile ? [dirname(configFile)] : [])].filter(holdsRoot);
}

/** Lets the command find the relay. Gives the function that ends that. */
async function announce({ config, httpServer }: ViteDevServer, relay: Relay, token: string) {
  // Node would not trust a development certificate, so the command gets a plain port on loopback.
  const plain = config.server.https ? await listen(relay, '127.0.0.1', 0) : undefined;
  const url = localOrigin(plain?.address ?? (httpServer!.address() as AddressInfo));
  const withdraw = announceRelay({ root: config.root, url, token }, projectFolders(config));
  return async () => {
    withdraw();
    await plain?.close();
  };
}

function printDashboardWithUrls(server: ViteDevServer, relay: Relay) {
  const { printUrls } = server;
  server.printUrls = () => {
    printUrls();
    const { local = [], network = [] } = server.resolvedUrls ?? {};
    for (const url of [...local.slice(0, 1), ...network])
      server.config.logger.info(`  ➜  Tilde:   ${relay.dashboardUrl(new URL(url).origin)}`);
  };
}

/** Puts the relay on the dev server, under `/__tilde/`. */
export function relayPlugin(addRoutes: (relay: Relay, server: ViteDevServer) => void): Plugin {
  return {
    name: 'tilde:relay',
    apply: 'serve',
    configureServer(server) {
      const { config, httpServer } = server;
      if (!httpServer || !servesGame(config)) return;
      const token = projectToken(config.root);
      const relay = createRelay({
        token,
        base: config.base,
        allowedHosts: config.server.allowedHosts,
      });
      addRoutes(relay, server);

      server.middlewares.use((request, response, next) => {
        if (!relay.handleRequest(request, response)) next();
      });
      httpServer.on('upgrade', relay.handleUpgrade);
      httpServer.once('close', relay.close);
      httpServer.once('listening', () => {
        const announced = announce(server, relay, token).catch((error: Error) =>
          config.logger.warn(`The tilde command will not find this server. ${error.message}`),
        );
        httpServer.once('close', async () => (await announced)?.());
      });
      printDashboardWithUrls(server, relay);
    },
  };
}
