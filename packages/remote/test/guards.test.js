import { createConsole, FCVAR } from '@tilde-console/core';
import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { connectConsole, serveConsole } from '../src/index';
import { readReply, readRequest } from '../src/protocol/messages';
import { attach, listen, rawPeer, serve, texts, until } from './setup';

test('a socket cannot be served without authorize', async () => {
  const { sockets } = await listen();
  expect(() => serveConsole(createConsole(), sockets)).toThrow(/needs an authorize option/);
  expect(() => connectConsole({})).toThrow(/not a transport/);
});

test('a peer gets nothing before it is authorized, and may try another token', async () => {
  const { con, url } = await serve();
  con.log.info('private');
  const { remote, wire } = await attach(url, 'wrong-token', { record: true });
  expect([remote.status, remote.locked, wire.map((json) => JSON.parse(json).type)]).toEqual([
    'closed',
    true,
    ['bye'],
  ]);
  expect([await remote.unlock('support'), remote.access, remote.locked]).toEqual([
    true,
    'support',
    false,
  ]);
  expect(con.log.text() + remote.log.text()).not.toContain('wrong-token');
});

test("a player gets their own output, and none of the server's log, aliases, binds, files or timers", async () => {
  const { con, url } = await serve();
  con.watch('zz_watch', () => 1);
  con.cvar('sv_open', 1, { flags: FCVAR.RELEASE });
  await con.submit(
    'echo zz_log; alias zz_alias x; bind k zz_bind; every 99 zz_timer; seta zz_var 1; host_writeconfig zz_file',
  );
  await con.execute('sv_open 2', { file: 'zz_source.cfg' });
  const { remote, wire } = await attach(url, 'player', { record: true });
  const size = con.log.size;

  for (const text of [
    'alias',
    'bind k',
    'key_listboundkeys',
    'jobs',
    'cancel',
    'echo; history',
    'exec config',
    'host_writeconfig',
    'after 0 x',
    'wait',
    'clear',
    'watch sv_open',
    'set con_maxlines 1',
    'set made 1',
    'sv_cheats 1',
  ]) {
    expect([text, (await remote.execute(text)).ok]).toEqual([text, false]);
  }
  for (const text of ['', 'z', 'exec ', 'unalias ', 'unbind ', 'cancel ', 'unwatch '])
    remote.complete(text);
  await remote.submit('list_all; differences; sv_open; echo mine');
  expect([texts(remote).at(-1), con.log.size]).toEqual(['mine', size]);
  expect(wire.join()).not.toContain('zz_');
  expect((await remote.execute('zz_alias')).errors[0]).toMatch(/^Unknown/);
});

test('a PROTECTED value is never on the wire, nor in the attached history', async () => {
  const { con, url } = await serve();
  const flags = FCVAR.PROTECTED | FCVAR.REPLICATED | FCVAR.NOTIFY;
  const secret = con.cvar('password', 'hunter2a', { flags });
  con.cvar('unlisted', '', { flags: flags | FCVAR.HIDDEN });
  await con.submit('watch password; bind k "password hunter2b"');
  const { remote, wire } = await attach(url, 'developer', { record: true });
  remote.complete('password ');
  for (const line of ['password', 'password hunter2c', 'unlisted hunter2d', 'differences'])
    await remote.submit(line);
  expect([secret.value, remote.history.entries]).toEqual(['hunter2c', ['password', 'differences']]);
  expect(wire.join()).not.toContain('hunter2');
});

test('what a peer leaves behind never runs with more access than it had', async () => {
  const { con, url } = await serve();
  await con.execute('set go ""');
  const { remote } = await attach(url, 'support');
  await remote.execute('alias a "sv_cheats 1"; bind k "sv_cheats 1"; go "sv_cheats 1"');
  con.binds.press('k');
  expect((await con.execute('a; vstr go')).errors).toHaveLength(2);
  expect([con.find('sv_cheats').value, con.saveState()]).toMatchObject([
    '0',
    { aliases: {}, binds: {} },
  ]);
});

test.each([
  ['text that is not JSON', (peer) => peer.socket.send('{'), /not JSON/],
  ['bytes', (peer) => peer.socket.send(Buffer.from('{}')), /not text/],
  ['a wrong shape', (peer) => peer.send({ type: 'run', id: -1, text: 'x' }), /its id is not valid/],
  ['an unknown type', (peer) => peer.send({ type: 'constructor' }), /its type is not valid/],
  [
    'a second hello',
    (peer) => peer.send({ type: 'hello', version: 1, client: 'x', token: 'developer' }),
    /out of turn/,
  ],
  [
    'an oversized message',
    (peer) => peer.send({ type: 'run', id: 1, text: 'x'.repeat(300_000) }),
    /over the limit of 262144/,
  ],
  [
    'a flood',
    (peer) => Array.from({ length: 20_000 }, () => peer.send({ type: 'pong' })),
    /more than 200 messages a second/,
  ],
])('a peer that sends %s is dropped with a reason, and others go on', async (_, offend, reason) => {
  const { url, drops } = await serve();
  const [{ remote }, peer] = [await attach(url), await rawPeer(url, 'player')];
  offend(peer);
  expect([(await peer.bye()).reason, drops]).toEqual([
    expect.stringMatching(reason),
    [expect.stringMatching(reason)],
  ]);
  expect((await remote.execute('echo fine')).ok).toBe(true);
});

test('a message of megabytes is refused by the socket before it is gathered', async () => {
  const { url, drops } = await serve();
  (await rawPeer(url)).socket.on('error', () => {}).send('x'.repeat(5_000_000));
  await until(() => drops.length);
  expect(drops[0]).toMatch(/payload size/);
});

test('a command before hello, and another protocol version, are refused', async () => {
  const { con, url } = await serve();
  const [early, newer] = [await rawPeer(url), await rawPeer(url)];
  early.send({ type: 'run', id: 1, text: 'echo ran' });
  newer.send({ type: 'hello', version: 2, client: 'x', token: 'developer' });
  expect([(await early.bye()).reason, (await newer.bye()).reason, con.log.size]).toEqual([
    '"run" came out of turn.',
    'The server speaks protocol version 1, not 2.',
    0,
  ]);
});

test("a player who takes too much of the server's time is dropped", async () => {
  const { con, url } = await serve();
  con.command('heavy', {
    flags: FCVAR.RELEASE,
    run: () => void Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 300),
  });
  const peer = await rawPeer(url, 'player');
  for (let id = 1; id < 20; id++) peer.send({ type: 'run', id, text: 'heavy' });
  expect((await peer.bye()).reason).toMatch(/too much of the server's time/);
});

test('a silent peer is dropped: before its hello, and after it', async () => {
  const { url } = await serve();
  vi.useFakeTimers({ toFake: ['setTimeout', 'setInterval', 'clearTimeout', 'clearInterval'] });
  onTestFinished(() => vi.useRealTimers());
  const [mute, dead] = [await rawPeer(url), await rawPeer(url, 'player')];
  vi.advanceTimersByTime(21_000);
  expect([(await mute.bye()).reason, (await dead.bye()).reason]).toEqual([
    'No hello was authorized in time.',
    'The other side stopped answering.',
  ]);
});

test('the attached side drops a server that sends nonsense', async () => {
  const { sockets, url } = await listen();
  sockets.on('connection', (socket) => socket.send('{"type":"welcome","access":"root"}'));
  const { remote } = await attach(url);
  expect([remote.status, texts(remote)]).toEqual([
    'closed',
    [expect.stringContaining('malformed')],
  ]);
});

test('any JSON is read as a whole valid message, or refused in words', () => {
  const type = fc.constantFrom('run', 'hello', 'log', 'names', 'bye', 'userinfo');
  const keys = fc.constantFrom('id', 'text', 'entries', 'values', 'reason', 'retry', '__proto__');
  fc.assert(
    fc.property(type, fc.dictionary(keys, fc.jsonValue()), (name, fields) => {
      for (const read of [readRequest, readReply]) {
        const result = read(JSON.stringify({ ...fields, type: name }));
        if (typeof result === 'string') expect(result).toMatch(/is not valid$/);
        else expect(read(JSON.stringify(result))).toEqual(result);
      }
    }),
    { seed: 20261218, numRuns: 500 },
  );
});
