// A server with many long-winded names, for a process with a small heap. It sends its parent its port.
import { createConsole, FCVAR } from '@tilde-console/core';
import { serveConsole } from '@tilde-console/remote';
import type { AddressInfo } from 'node:net';
import { WebSocketServer } from 'ws';

const con = createConsole();
const help = 'What this setting does, at some length. '.repeat(12);
for (let index = 0; index < 300; index++)
  con.cvar(`setting_${index}`, 0, { flags: FCVAR.ARCHIVE, help });
con.cvar('name', '', { flags: FCVAR.ARCHIVE });

const sockets = new WebSocketServer({ host: '127.0.0.1', port: 0 });
sockets.on('listening', () => process.send!((sockets.address() as AddressInfo).port));
serveConsole(con, sockets, { authorize: () => 'player' });
process.on('disconnect', () => process.exit());
