// A server for a test to kill. It prints its port, and logs a growing number.
import { createConsole } from '@tilde-console/core';
import { WebSocketServer } from 'ws';
import { serveConsole } from '../src/index';

const con = createConsole();
const sockets = new WebSocketServer({ host: '127.0.0.1', port: Number(process.argv[2]) }, () =>
  process.stdout.write(`${sockets.address().port}\n`),
);
serveConsole(con, sockets, { authorize: () => 'developer' });
let line = 0;
setInterval(() => con.log.channel('game').info(String(line++)), 5);
