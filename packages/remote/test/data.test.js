import { createConsole } from '@tilde-console/core';
import { expect, test } from 'vitest';
import { attach, listen, serve, until } from './setup';

test('data crosses a link when it is asked for, bounded', async () => {
  const { con, url } = await serve();
  con.command('where', { run: (_, out) => (out.emit('seen'), { x: 1 }) });
  con.command('huge', { run: () => Array(400).fill('\0'.repeat(10_000)) });
  const { remote } = await attach(url);
  expect(await remote.execute('where')).toEqual({ ok: true, output: ['{x: 1}'], errors: [] });
  expect(await remote.execute('where', { data: true })).toStrictEqual({
    ok: true,
    output: ['{x: 1}'],
    errors: [],
    value: { x: 1 },
    emitted: [{ name: 'seen', data: undefined }],
  });
  const { value, cut } = await remote.execute('huge', { data: true });
  expect(cut).toBe(true);
  expect(JSON.stringify(value).length / 2 ** 20).toBeCloseTo(1, 1);
});

test('a server that knows no data is said to have left it out', async () => {
  const { sockets, url } = await listen();
  const answers = {
    hello: {
      type: 'welcome',
      version: 1,
      server: 's',
      access: 'developer',
      resumed: false,
      next: 0,
    },
    run: { type: 'result', id: 1, ok: true, output: ['3'], errors: [] },
  };
  sockets.on('connection', (socket) =>
    socket.on('message', (text) => {
      const answer = answers[JSON.parse(text).type];
      if (answer) socket.send(JSON.stringify(answer));
    }),
  );
  const { remote } = await attach(url);
  const result = await remote.execute('speed', { data: true });
  expect(result).toMatchObject({ ok: true, value: undefined, emitted: [], cut: true });
});

test("a tool's name is found by its qualified spelling, displaced or not", async () => {
  const con = createConsole();
  con.toolScope().cvar('zoom', 1);
  con.command('own', { run() {} });
  const { remote } = await attach((await serve(con)).url);
  await until(() => remote.find('tilde.zoom'));
  expect(remote.find('tilde.own')).toBeUndefined();

  con.cvar('zoom', 10);
  await remote.execute('tilde.zoom 2');
  await until(() => remote.find('zoom').value === '10' && remote.find('tilde.zoom')?.value === '2');
  expect(remote.list().filter(({ name }) => name.includes('zoom'))).toHaveLength(1);
});
