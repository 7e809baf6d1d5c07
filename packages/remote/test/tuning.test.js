import { t } from '@tilde-console/core';
import { expect, test, vi } from 'vitest';
import { attach, serve, until } from './setup';

test("the pins are the attached side's own, over the game's", async () => {
  const { con, url } = await serve();
  con.cvar('gravity', 1, { pinned: true, group: 'Player', label: 'Gravity', scale: 'log' });
  con.watch('alive', () => 7, { pinned: true });
  con.command('spawn', { pinned: true, args: { kind: t.enum(['drone']) }, run() {} });
  con.cvar('fov', 90);
  const { remote } = await attach(url);
  const shown = vi.fn();
  remote.on('tweaks', shown);
  await until(() => remote.pinned().length === 3);
  expect([remote.find('gravity'), remote.find('spawn')]).toEqual([
    con.find('gravity'),
    con.find('spawn'),
  ]);

  await remote.execute('tilde.pin fov');
  await remote.submit('unpin gravity');
  expect([remote.pinned(), con.pinned(), shown.mock.calls]).toEqual([
    ['alive', 'spawn', 'fov'],
    ['gravity', 'alive', 'spawn'],
    [[{ action: 'show' }]],
  ]);
  expect((await remote.execute('pin nothing')).errors).toEqual([
    'The server has no name "nothing".',
  ]);
  expect((await remote.execute('echo; pin fov')).errors[0]).toMatch(/a line of its own/);
});

test("a game's own pin command is still reached", async () => {
  const { con, url } = await serve();
  con.command('pin', { run: () => 'the game' });
  const { remote } = await attach(url);
  await until(() => remote.find('help'));
  expect((await remote.execute('pin x')).output).toEqual(['the game']);
});

test('a drag over the wire commits once, and is undone as one step', async () => {
  const { con, url } = await serve();
  const onCommit = vi.fn();
  con.cvar('size', 1, { onCommit });
  const { remote } = await attach(url);
  for (const size of [2, 3]) remote.execute(`size ${size}`, { editor: true, drag: 'move' });
  await remote.execute('size 4', { editor: true });
  await remote.execute('tilde.undo');
  expect(onCommit.mock.calls).toEqual([[4], [1]]);
});
