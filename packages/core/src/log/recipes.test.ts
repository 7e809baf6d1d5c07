import pino from 'pino';
import { expect, test } from 'vitest';
import { createConsole, FCVAR } from '../index';

test('a sink forwards every message to pino', () => {
  const written = [];
  const logger = pino({ level: 'debug' }, { write: (json) => written.push(JSON.parse(json)) });
  const con = createConsole();
  con.log.addSink(({ level, channel, text }) => logger[level]({ channel }, text));
  con.log.channel('net').warn('lost %d%%', 5);
  con.log.channel('net').warn('lost %d%%', 5);
  expect(written).toMatchObject(Array(2).fill({ level: 40, channel: 'net', msg: 'lost 5%' }));
});

test('a bug report carries the log and the changed cvars, and no secret', async () => {
  const con = createConsole();
  con.cvar('fov', 90);
  con.cvar('password', '', { flags: FCVAR.PROTECTED });
  await con.submit('fov 100; password hunter2');
  await con.execute('differences');
  const report = new FormData();
  report.set('log', new Blob([con.log.text()], { type: 'text/plain' }), 'console.log');
  const text = await report.get('log').text();
  expect(text).toMatch(/fov +100 +\(default 90\)/);
  expect(text).not.toContain('hunter2');
});
