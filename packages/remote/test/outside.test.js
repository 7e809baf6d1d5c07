import { createConsole, FCVAR } from '@tilde-console/core';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { expect, onTestFinished, test, vi } from 'vitest';
import { WebSocket, WebSocketServer } from 'ws';
import { connectConsole, serveConsole } from '../src/index';
import { attach, closing, listen, rawPeer, serve, texts, until } from './setup';

const authorize = (token) => token;

function freezeTimers(...toFake) {
  vi.useFakeTimers({ toFake });
  onTestFinished(() => vi.useRealTimers());
}

/** Like `until`, but it does not move frozen timers on. */
async function withoutTimers(check) {
  for (const start = Date.now(); !check(); await new Promise(setImmediate))
    if (Date.now() - start > 15_000) throw new Error(`Never true: ${check}`);
}

test.each(['wait', 'hang up'])(
  'when authorize never answers 128 peers who %s, their places are freed at the deadline',
  async (habit) => {
    const asked = vi.fn((token) => (token === 'stuck' ? new Promise(() => {}) : token));
    const { url, drops } = await serve(undefined, { authorize: asked });
    freezeTimers('setTimeout', 'clearTimeout');
    const peers = await Promise.all(Array.from({ length: 128 }, () => rawPeer(url)));
    for (const peer of peers) peer.send({ type: 'hello', version: 1, client: 'x', token: 'stuck' });
    await withoutTimers(() => asked.mock.calls.length === 128);
    if (habit === 'hang up') {
      for (const peer of peers) peer.socket.terminate();
      await withoutTimers(() => drops.length === 128);
    }
    expect((await (await rawPeer(url)).bye()).reason).toBe('The server is full.');
    vi.advanceTimersByTime(10_000);
    vi.useRealTimers();
    expect((await rawPeer(url, 'support')).received[0].type).toBe('welcome');
  },
);

test('a socket that the host upgrades itself, and announces without the request, is served', async () => {
  const sockets = new WebSocketServer({ noServer: true });
  const http = closing(createServer().listen(0, '127.0.0.1'));
  http.on('upgrade', (request, stream, head) =>
    sockets.handleUpgrade(request, stream, head, (socket) => sockets.emit('connection', socket)),
  );
  await once(http, 'listening');
  closing(serveConsole(createConsole(), sockets, { authorize }));
  const { remote } = await attach(`ws://127.0.0.1:${http.address().port}`);
  expect((await remote.execute('echo hi')).output).toEqual(['hi']);
});

test("after the last close, the host's socket server takes long messages again", async () => {
  const { sockets, url } = await listen();
  const original = sockets.options.maxPayload;
  const first = serveConsole(createConsole(), sockets, { authorize });
  const second = connectConsole(sockets);
  const limits = [first, first, second].map((user) => (user.close(), sockets.options.maxPayload));
  expect([limits, sockets.listenerCount('connection')]).toEqual([
    [24 * 2 ** 20, 24 * 2 ** 20, original],
    0,
  ]);

  const client = new WebSocket(url).on('open', () => client.send('x'.repeat(800_000)));
  const [socket] = await once(sockets, 'connection');
  expect((await once(socket, 'message'))[0]).toHaveLength(800_000);
});

test('a maxPayload that the host sets while serving stays', async () => {
  const { sockets, server } = await serve();
  sockets.options.maxPayload = 5_000_000;
  server.close();
  expect(sockets.options.maxPayload).toBe(5_000_000);
});

test('a game that vanishes from a channel and starts again is followed, and a command meanwhile waits for it', async () => {
  const channel = () => closing(new BroadcastChannel('vanishing'));
  const [first, attaching] = [channel(), channel()];
  closing(serveConsole(createConsole(), first));
  const remote = closing(connectConsole(attaching));
  await remote.execute('echo');
  freezeTimers('setInterval', 'clearInterval');
  first.close();
  closing(serveConsole(createConsole(), channel()));
  await once(attaching, 'message');
  const job = remote.execute('echo again');
  vi.advanceTimersByTime(750);
  expect([remote.status, (await job).output]).toEqual(['reconnecting', ['again']]);
});

test('a second game that starts on a channel does not take the dashboard from the first', async () => {
  const channel = () => closing(new BroadcastChannel('second'));
  const [first, attaching] = [createConsole(), channel()];
  closing(serveConsole(first, channel()));
  const remote = closing(connectConsole(attaching));
  await remote.execute('echo one');
  freezeTimers('setInterval', 'clearInterval');
  closing(serveConsole(createConsole(), channel()));
  await once(attaching, 'message');
  const job = remote.execute('echo two');
  await until(() => remote.log.size === 2);
  vi.advanceTimersByTime(1000);
  expect([(await job).ok, texts(first), texts(remote)]).toEqual([
    true,
    ['one', 'two'],
    ['one', 'two'],
  ]);
});

test.each([
  ['here', 0, false],
  ['away', 0, true],
  ['away and behind', 5, true],
])(
  "the host's log.clear() reaches a peer that is %s, once, and nothing counts as missed",
  async (_, unseen, away) => {
    const { con, url, cut } = await serve();
    con.log.info('old');
    const { remote } = await attach(url);
    await until(() => remote.log.size);
    if (away) cut();
    for (let line = 0; line < unseen; line++) con.log.info(line);
    con.log.clear();
    await until(() => !remote.log.size);
    cut();
    await until(() => remote.status === 'reconnecting');
    await remote.execute('echo new');
    expect(texts(remote)).toEqual([expect.stringMatching(/Trying again/), 'new']);
  },
);

test.each(['developer', 'player'])(
  'with no timer running, as in a hidden tab, a %s still gets lines and changes',
  async (token) => {
    freezeTimers('setInterval', 'clearInterval', 'setTimeout', 'clearTimeout');
    const con = createConsole({ frames: 'manual' });
    const speed = con.cvar('speed', 1, { flags: FCVAR.RELEASE });
    let out;
    con.command('hang', {
      flags: FCVAR.RELEASE,
      run: (_, given) => new Promise(() => (out = given)),
    });
    const { port1, port2 } = new MessageChannel();
    closing(serveConsole(con, closing(port1), { authorize }));
    const remote = closing(connectConsole(port2, { token }));
    void remote.execute('hang');
    await withoutTimers(() => out);
    for (const text of ['one', 'two']) {
      out.info(text);
      await withoutTimers(() => remote.log.at(-1)?.text === text);
    }
    speed.set(2);
    await withoutTimers(() => remote.find('speed').value === '2');
    expect(texts(remote)).toEqual(['one', 'two']);
  },
);

test('with no timer running, a flood longer than the window arrives whole, in batches', async () => {
  const { con, url } = await serve();
  freezeTimers('setInterval', 'clearInterval');
  const { remote, wire } = await attach(url, 'developer', { record: true });
  for (let line = 0; line < 3000; line++) con.log.info(String(line).padEnd(1000));
  await withoutTimers(() => remote.log.size === 3000);
  expect(wire.filter((json) => json.startsWith('{"type":"log"')).length).toBeLessThan(15);
});
