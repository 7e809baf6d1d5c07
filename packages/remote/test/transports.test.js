import { createConsole } from '@tilde-console/core';
import { expect, onTestFinished, test, vi } from 'vitest';
import { WebSocket } from 'ws';
import { connectConsole, serveConsole } from '../src/index';
import { closing, listen, until } from './setup';

const PAIRS = {
  'a MessagePort': () => {
    const { port1, port2 } = new MessageChannel();
    return [closing(port1), port2];
  },
  'a BroadcastChannel': () => [
    closing(new BroadcastChannel('pair')),
    closing(new BroadcastChannel('pair')),
  ],
  'a socket that the serving side dials': async () => {
    const { sockets, url } = await listen();
    return [() => new WebSocket(url), sockets];
  },
  'one socket at each end': async () => {
    const { sockets, url } = await listen();
    const dialled = new WebSocket(url);
    return [await new Promise((resolve) => sockets.on('connection', resolve)), dialled];
  },
};

test.each(Object.keys(PAIRS))('a command runs over %s', async (name) => {
  const [serving, attaching] = await PAIRS[name]();
  const remote = closing(connectConsole(attaching, { token: 'support' }));
  closing(serveConsole(createConsole(), serving, { authorize: (token) => token }));
  expect([(await remote.execute('echo hi')).output, remote.access, remote.status]).toEqual([
    ['hi'],
    'support',
    'connected',
  ]);
});

test('with two servers on one channel a command runs on one, and the other takes over when that stops', async () => {
  const channel = () => closing(new BroadcastChannel('shared'));
  const consoles = [createConsole(), createConsole()];
  const servers = consoles.map((con) => closing(serveConsole(con, channel())));
  const remote = closing(connectConsole(channel()));
  await remote.execute('echo once');
  expect(consoles.map(({ log }) => log.size).sort()).toEqual([0, 1]);
  servers.find(({ peers }) => peers.length).close();
  await until(() => remote.status === 'reconnecting');
  await remote.execute('echo twice');
  expect(consoles.map(({ log }) => log.size)).toEqual([1, 1]);
});

test("without authorize, a peer has the console's own access, and loses it at lock", async () => {
  const { port1, port2 } = new MessageChannel();
  const con = createConsole({ build: 'release', unlock: () => 'cheat' });
  await con.unlock('x');
  closing(serveConsole(con, closing(port1)));
  const remote = closing(connectConsole(port2));
  expect((await remote.execute('sv_cheats 1')).ok).toBe(true);
  con.lock();
  await until(() => remote.access === 'player');
  expect((await remote.execute('sv_cheats 1')).ok).toBe(false);
});

test('a peer that is dropped by the host does not come back', async () => {
  const { port1, port2 } = new MessageChannel();
  closing(
    serveConsole(createConsole(), closing(port1), { onConnect: (peer) => peer.drop('Banned.') }),
  );
  const remote = connectConsole(port2);
  await until(() => remote.status === 'closed');
  expect(remote.log.at(-1).text).toBe('Disconnected. Banned.');
});

test.each([
  ["a browser's is given 10 s", {}, [0, 0, 1]],
  ['one of ws is closed at once, so that Node can exit', { terminate() {} }, [1, 1, 1]],
])('when a handshake hangs at close, %s', async (_, more, closes) => {
  vi.useFakeTimers();
  onTestFinished(vi.useRealTimers);
  const socket = Object.assign(new EventTarget(), { readyState: 0, close: vi.fn() }, more);
  const dial = vi.fn(() => socket);
  const remote = connectConsole(dial);
  await Promise.resolve();
  remote.close();
  const seen = [0, 9999, 60_000].map((milliseconds) => {
    vi.advanceTimersByTime(milliseconds);
    return socket.close.mock.calls.length;
  });
  expect([seen, dial.mock.calls.length, vi.getTimerCount()]).toEqual([closes, 1, 0]);
});
