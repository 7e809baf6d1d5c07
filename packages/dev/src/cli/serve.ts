import { startRelay } from '../relay/start-relay';
import { print } from './output';
import { STATUS } from './status';

export async function serve({ host, port }: { host?: string; port?: string }) {
  const stopped = new Promise((resolve) =>
    process.once('SIGINT', resolve).once('SIGTERM', resolve),
  );
  const where = { root: process.cwd(), host, port: port === undefined ? undefined : Number(port) };
  const relay = await startRelay(where);
  print(`Dashboard: ${relay.dashboardUrl}

To join a game, put this tag in its page:

  ${relay.joinTag}

Or make this call:

  ${relay.joinCall.replaceAll('\n', '\n  ')}
`);
  await stopped;
  await relay.close();
  return STATUS.ok;
}
