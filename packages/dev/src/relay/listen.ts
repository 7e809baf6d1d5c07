import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Relay } from './create-relay.ts';

export const isWildcard = (address: string) => address === '0.0.0.0' || address === '::';

/** How this machine reaches a plain server of its own. */
export function localOrigin({ address, port }: AddressInfo): string {
  const host = isWildcard(address) ? '127.0.0.1' : address;
  return `http://${host.includes(':') ? `[${host}]` : host}:${port}`;
}

/** Gives a relay a server of its own. */
export async function listen(relay: Relay, host: string, port: number) {
  const server = createServer((request, response) => {
    if (relay.handleRequest(request, response)) return;
    response.writeHead(request.url === '/' ? 302 : 404, { location: '/__tilde/' }).end();
  });
  server.on('upgrade', (request, socket, head) => {
    if (!relay.handleUpgrade(request, socket, head)) socket.destroy();
  });
  await once(server.listen(port, host), 'listening');
  return {
    address: server.address() as AddressInfo,
    async close() {
      relay.close();
      const closed = new Promise((resolve) => server.close(resolve));
      server.closeAllConnections();
      await closed;
    },
  };
}
