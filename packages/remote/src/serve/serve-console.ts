import type { TildeConsole } from '@tilde-console/core';
import type { Link } from '../protocol/link';
import type { Source } from '../transport/source';
import { isPort, openTransport, type Transport } from '../transport/transport';
import { serveLink } from './connection';
import { createDoor } from './door';
import type { ConsoleServer, ServeOptions } from './options';
import { createPublisher } from './publisher';

/** Lets other pages, workers or processes attach to a console. This side decides what each may do. */
export function serveConsole(
  con: TildeConsole,
  transport: Transport,
  options: ServeOptions = {},
): ConsoleServer {
  if (!options.authorize && !isPort(transport)) {
    throw new Error(
      'serveConsole needs an authorize option for a socket, since anyone may connect to one.',
    );
  }
  const door = createDoor(con, options);
  const publisher = createPublisher(con, options.backlog ?? 10_000);
  const connections = new Set<ReturnType<typeof serveLink>>();

  function onLink(link: Link) {
    const onEnd = () => connections.delete(connection);
    const connection = serveLink(link, {
      con,
      door,
      publisher,
      options,
      onEnd,
      onAdmitted: () => source.succeeded?.(),
    });
    connections.add(connection);
  }

  function onGone(reason: string, retry?: boolean) {
    if (!retry) con.log.channel('remote').info('No longer serving. %s', reason);
  }

  const source: Source = openTransport(transport, 'serving', onLink, onGone);
  const stopAudit = con.on('audit', () =>
    connections.forEach((connection) => connection.endIfAccessChanged()),
  );

  return {
    get peers() {
      return [...connections].flatMap((connection) => connection.peer() ?? []);
    },
    close() {
      for (const connection of connections)
        connection.end({ reason: 'The server has stopped.', retry: true });
      source.stop();
      stopAudit();
      door.endAll();
    },
  };
}
