import { createConsole } from '@tilde-console/core';
import { once } from 'node:events';
import { onTestFinished, vi } from 'vitest';
import { WebSocket, WebSocketServer } from 'ws';
import { connectConsole, serveConsole } from '../src/index';

export const until = (check) => vi.waitUntil(check, { timeout: 25_000, interval: 10 });
export const lines = ({ log }, channel) =>
  Array.from({ length: log.size }, (_, index) => log.at(index)).filter(
    (entry) => channel === undefined || entry.channel === channel,
  );
export const texts = (view, channel) => lines(view, channel).map(({ text }) => text);

export function closing(thing) {
  onTestFinished(() => thing.close());
  return thing;
}

export async function listen(port = 0) {
  const sockets = new WebSocketServer({ host: '127.0.0.1', port });
  await once(sockets, 'listening');
  const cut = () => sockets.clients.forEach((socket) => socket.terminate());
  onTestFinished(() => (cut(), sockets.close()));
  return {
    sockets,
    cut,
    port: sockets.address().port,
    url: `ws://127.0.0.1:${sockets.address().port}`,
  };
}

/** A served console on loopback, for which each access level is its own token. */
export async function serve(con = createConsole(), options = {}) {
  const listening = await listen();
  const drops = [];
  const server = serveConsole(con, listening.sockets, {
    authorize: (token) => token,
    onDisconnect: (reason) => drops.push(reason),
    ...options,
  });
  onTestFinished(server.close);
  return { ...listening, con, server, drops };
}

/** `wire` gathers all that the server sent, and `sockets` each socket that was dialled. */
export async function attach(url, token = 'developer', options = {}) {
  const [wire, sockets] = [[], []];
  function dial() {
    sockets.push(
      new WebSocket(url).on('message', (data) => options.record && wire.push(String(data))),
    );
    return sockets.at(-1);
  }
  const remote = connectConsole(dial, { token, ...options });
  onTestFinished(remote.close);
  await until(() => remote.status !== 'connecting');
  return { remote, wire, sockets };
}

/** A peer that speaks the protocol by hand. */
export async function rawPeer(url, token) {
  const socket = new WebSocket(url);
  const received = [];
  socket.on('message', (data) => received.push(JSON.parse(String(data))));
  await once(socket, 'open');
  const send = (message) => socket.send(JSON.stringify(message));
  if (token) {
    send({ type: 'hello', version: 1, client: String(Math.random()), token });
    await until(() => received.length);
  }
  return {
    socket,
    send,
    received,
    bye: () => until(() => received.find(({ type }) => type === 'bye')),
  };
}
