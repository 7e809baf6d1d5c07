import { networkInterfaces } from 'node:os';
import { announceRelay } from '../discovery/relays.ts';
import { projectToken } from '../discovery/token.ts';
import { createRelay } from './create-relay.ts';
import { isWildcard, listen, localOrigin } from './listen.ts';

/** Fixed, so that a tag which was pasted into a page goes on working. */
const DEFAULT_PORT = 5183;

interface StartOptions {
  /** The project's folder. */
  root: string;
  /** `127.0.0.1` by default. `0.0.0.0` lets other devices in. */
  host?: string;
  /** 0 takes any free one. */
  port?: number;
}

const networkAddress = () =>
  Object.values(networkInterfaces())
    .flat()
    .find((each) => each?.family === 'IPv4' && !each.internal)?.address;

/** The relay and its dashboard on a server of their own: the whole of `tilde serve`. */
export async function startRelay({ root, host = '127.0.0.1', port = DEFAULT_PORT }: StartOptions) {
  const token = projectToken(root);
  const relay = createRelay({ token, allowedHosts: [host.toLowerCase()] });
  const server = await listen(relay, host, port).catch((cause: NodeJS.ErrnoException) => {
    if (cause.code !== 'EADDRINUSE') throw cause;
    throw new Error(`Port ${port} is in use. Choose another with --port.`, { cause });
  });
  const url = localOrigin(server.address);
  const withdraw = announceRelay({ root, url, token });
  const outward = isWildcard(server.address.address) && networkAddress();
  const origin = outward ? `http://${outward}:${server.address.port}` : url;
  const joinUrl = `${origin.replace('http', 'ws')}/__tilde/join?key=${relay.joinKey}`;

  return {
    url,
    dashboardUrl: relay.dashboardUrl(origin),
    joinTag: `<script src="${origin}/__tilde/join.js?key=${relay.joinKey}"></script>`,
    joinCall: `import { joinRelay } from 'tilde-console/join';\njoinRelay(con, '${joinUrl}');`,
    async close() {
      withdraw();
      await server.close();
    },
  };
}
