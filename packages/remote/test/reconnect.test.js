import { createConsole } from '@tilde-console/core';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { attach, serve, texts, until } from './setup';

const numbers = (from, count) => Array.from({ length: count }, (_, index) => String(from + index));

test('a log that is cut again and again mid-stream resumes with no gap or repeat', async () => {
  const { con, url, cut } = await serve();
  const { remote } = await attach(url);
  let written = 0;
  const timer = setInterval(
    () => numbers(written, 20).forEach((text) => (written++, con.log.info(text))),
    2,
  );
  for (let round = 0; round < 3; round++) {
    const before = remote.log.size;
    await until(() => remote.log.size > before + 100);
    cut();
    await until(() => remote.status === 'reconnecting');
  }
  clearInterval(timer);
  await until(() => remote.log.at(-1).text === String(written - 1));
  expect(texts(remote, '')).toEqual(numbers(0, written));
});

test('lines that were evicted meanwhile are counted', async () => {
  const { con, url, cut } = await serve(createConsole({ maxLines: 10 }));
  con.log.info('0');
  const { remote } = await attach(url);
  await until(() => remote.log.size);
  cut();
  numbers(1, 110).forEach((text) => con.log.info(text));
  await until(() => remote.log.at(-1).text === '110');
  expect([texts(remote, ''), texts(remote, 'remote').at(-1)]).toEqual([
    ['0', ...numbers(101, 10)],
    'Missed 100 lines.',
  ]);
});

test('a command whose connection is cut runs once and still gives its result, and one typed meanwhile waits', async () => {
  const { con, url, cut } = await serve();
  let runs = 0;
  con.command('quick', { run: () => (cut(), ++runs) });
  con.command('slow', {
    run: () => (cut(), new Promise((resolve) => setTimeout(resolve, 900, ++runs))),
  });
  const { remote } = await attach(url);
  expect([(await remote.execute('quick')).output, (await remote.execute('slow')).output]).toEqual([
    ['1'],
    ['2'],
  ]);
  cut();
  await until(() => remote.status === 'reconnecting');
  expect([(await remote.execute('echo waited')).output, runs]).toEqual([['waited'], 2]);
});

test('a server that is killed and restarted mid-stream is followed, and no command runs twice', async () => {
  async function start(port) {
    const child = spawn(process.execPath, [
      '--import',
      'tsx',
      fileURLToPath(new URL('streaming-server.js', import.meta.url)),
      port,
    ]);
    onTestFinished(() => child.kill('SIGKILL'));
    return { child, port: String((await once(child.stdout, 'data'))[0]).trim() };
  }
  const first = await start('0');
  const { remote } = await attach(`ws://127.0.0.1:${first.port}`);
  const inFlight = remote.execute('echo begun; wait 100000');
  await until(() => texts(remote).includes('begun') && remote.log.size > 50);
  first.child.kill('SIGKILL');
  await until(() => remote.status === 'reconnecting');
  const before = texts(remote, 'game').length;
  const queued = remote.execute('echo queued');
  await start(first.port);

  expect((await inFlight).errors).toEqual([
    'The connection was lost, and the command may or may not have run.',
  ]);
  expect((await queued).output).toEqual(['queued']);
  await until(() => texts(remote, 'game').length > before + 50);
  const game = texts(remote, 'game');
  expect(game).toEqual([...numbers(0, before), ...numbers(0, game.length - before)]);
  expect(texts(remote).filter((text) => /^begun|restarted/.test(text))).toHaveLength(2);
}, 60_000);

test('closing fails what waits, aloud, and ends the jobs of the peer', async () => {
  const { con, url } = await serve();
  const { remote } = await attach(url);
  await remote.execute('every 100 echo tick');
  const waiting = remote.execute('wait 100000');
  remote.close();
  expect([(await waiting).errors[0], (await remote.execute('echo')).errors[0]]).toEqual([
    expect.stringMatching(/may or may not have run/),
    expect.stringMatching(/^Not run/),
  ]);
  await until(async () => (await con.execute('jobs')).output[0] === 'No jobs.');
});

test('a stalled client holds a bounded queue on the server, holds no one up, and is told what it missed', async () => {
  const { con, url, sockets } = await serve(createConsole({ maxLines: 2000 }));
  const [stalled, healthy] = [await attach(url), await attach(url)];
  stalled.sockets[0].pause();
  let [sent, written] = [0, 0];
  const [serverSide] = sockets.clients;
  const send = serverSide.send.bind(serverSide);
  serverSide.send = (text) => ((sent += text.length), send(text));

  for (; written < 12_000; written += 400) {
    numbers(written, 400).forEach((text) => con.log.info(text.padEnd(1000)));
    await until(() => healthy.remote.log.size === written + 400);
  }
  expect(sent).toBeLessThan(1.5 * 2 ** 20);
  stalled.sockets[0].resume();
  await until(() => stalled.remote.log.at(-1)?.text.startsWith('11999'));
  const missed = Number(/Missed (\d+)/.exec(texts(stalled.remote, 'remote').join())[1]);
  expect(missed + texts(stalled.remote, '').length).toBe(12_000);
});

test('50 clients each get every line of 5,000 a second, in order', async () => {
  const { con, url, drops } = await serve();
  const clients = await Promise.all(Array.from({ length: 50 }, () => attach(url)));
  for (let tick = 0; tick < 100; tick++) {
    numbers(tick * 100, 100).forEach((text) => con.log.info(text));
    await new Promise((resolve) => setTimeout(resolve, 20));
  }
  await until(() => clients.every(({ remote }) => remote.log.size === 10_000));
  expect([new Set(clients.map(({ remote }) => texts(remote).join())), drops]).toEqual([
    new Set([numbers(0, 10_000).join()]),
    [],
  ]);
}, 60_000);

test('a command that is cancelled during an outage never starts', async () => {
  const { con, url, cut } = await serve();
  const { remote } = await attach(url);
  const controller = new AbortController();
  cut();
  const job = remote.execute('echo ran', { signal: controller.signal });
  await until(() => remote.status === 'reconnecting');
  controller.abort();
  expect([(await job).errors, con.log.size]).toEqual([['Cancelled.'], 0]);
});

test.each(['', 'clear'])('an outage before the first line, after %j, is no gap', async (text) => {
  const { con, url, cut } = await serve(undefined, { backlog: 0 });
  con.log.info('old');
  const { remote } = await attach(url);
  await remote.execute(text);
  cut();
  numbers(0, 50).forEach((line) => con.log.info(line));
  await until(() => texts(remote, '').length);
  expect(texts(remote, '')).toEqual(numbers(0, 50));
});

test('an authorize that throws is logged without the token, and the peer gets in later', async () => {
  let calls = 0;
  const authorize = (token) =>
    calls++ ? 'support' : Promise.reject(new Error(`no database for ${token}`));
  const { con, url } = await serve(undefined, { authorize });
  const { remote } = await attach(url, 'sesame');
  expect([remote.status, texts(con), texts(remote)[0]]).toEqual([
    'connected',
    ['authorize failed: Error: no database for ***'],
    'The server could not check the token. Trying again…',
  ]);
});
