import { createConsole } from '@tilde-console/core';
import { serveConsole } from '@tilde-console/remote';
import { fork } from 'node:child_process';
import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { type WebSocket, WebSocketServer } from 'ws';
import { makeLines } from '../page/data.ts';
import { interleave } from './lab.ts';
import type { Row } from './report.ts';
import { playRunaway } from './runaway.ts';

const CLIENTS = 50;
const LINES_PER_SECOND = 5000;
const SECONDS = 5;
const TICKS_PER_SECOND = 50;

function tilde(sockets: WebSocketServer) {
  const con = createConsole();
  const server = serveConsole(con, sockets, { authorize: () => 'support' });
  return {
    log: con.log.channel('game').info,
    clients: () => server.peers.length,
    stop: server.close,
  };
}

/** The least that could be done: one batch of JSON to every socket, with no flow control or resuming. */
function floor(sockets: WebSocketServer) {
  const batch: object[] = [];
  const timer = setInterval(() => {
    const json = JSON.stringify(batch.splice(0));
    sockets.clients.forEach((socket: WebSocket) => socket.send(json));
  }, 50);
  const log = (text: string) =>
    batch.push({ text, time: performance.now(), level: 'info', channel: 'game' });
  return { log, clients: () => sockets.clients.size, stop: () => clearInterval(timer) };
}

/** The server's CPU time for each second of the stream. It ends when every client has every line. */
async function stream(name: 'tilde' | 'floor') {
  const sockets = new WebSocketServer({ host: '127.0.0.1', port: 0 });
  await once(sockets, 'listening');
  const server = { tilde, floor }[name](sockets);
  const lines = makeLines(0, LINES_PER_SECOND * SECONDS);
  const args = [
    `ws://127.0.0.1:${(sockets.address() as AddressInfo).port}`,
    name,
    CLIENTS,
    lines.length,
  ].map(String);
  const clients = fork(new URL('remote-clients.ts', import.meta.url), args, { timeout: 60_000 });
  const exit = once(clients, 'exit');
  while (server.clients() < CLIENTS && clients.connected) await sleep(50);

  const start = performance.now();
  const before = process.cpuUsage();
  for (let tick = 1; lines.length; tick++) {
    for (const line of lines.splice(0, LINES_PER_SECOND / TICKS_PER_SECOND)) server.log(line);
    await sleep(Math.max(0, start + (tick * 1000) / TICKS_PER_SECOND - performance.now()));
  }
  const [code] = await exit;
  const { user, system } = process.cpuUsage(before);
  server.stop();
  sockets.close();
  if (code !== 0) throw new Error(`The ${name} clients did not get every line.`);
  return { cpu: (user + system) / 1000 / SECONDS };
}

export async function remoteRows(): Promise<Row[]> {
  const results = await interleave(['tilde', 'floor'] as const, stream);
  const work = 'Serving 50 clients 5,000 lines a second: CPU each second';
  return [
    {
      work,
      unit: 'ms',
      tilde: results.tilde.cpu,
      others: { 'bare ws': results.floor.cpu },
      against: 'bare ws',
    },
  ];
}

export async function runawayRows(): Promise<Row[]> {
  const { tilde } = await interleave(['tilde'], async () => ({ wait: (await playRunaway()).wait }));
  const work = "Another client's wait while a player's runaway line is stopped";
  return [
    { work, unit: 'ms', tilde: tilde.wait, others: { limit: 2000 }, against: 'limit', target: 1 },
  ];
}
