import { t } from '@tilde-console/core';
import { expect, onTestFinished, test, vi } from 'vitest';
import { mcpClient } from './command-line';
import { joinGame, openRelay, scratchProject, serveGame, SLOW } from './command-setup';

vi.setConfig({ testTimeout: 120_000 });

async function connect(options, folder = scratchProject()) {
  const faults = [];
  const client = await mcpClient(options, folder, (error) => faults.push(error));
  onTestFinished(async () => {
    await client.close();
    expect(faults).toEqual([]);
  });
  const raw = (name, input = {}, how) => client.callTool({ name, arguments: input }, how);
  async function call(name, input) {
    const { content, structuredContent } = await raw(name, input);
    expect(JSON.parse(content[0].text)).toEqual(structuredContent);
    expect(content[0].text.length).toBeLessThan(33_000);
    return structuredContent;
  }
  return { client, raw, call };
}

const refusal = (words) => ({ isError: true, content: [{ text: expect.stringMatching(words) }] });

test('an agent lists names and runs statements, within bounds', async () => {
  const { con, options } = await serveGame();
  const { client, raw, call } = await connect(options);
  const { tools } = await client.listTools();
  expect(tools.map(({ name }) => name)).toEqual(['run', 'list', 'log', 'screenshot']);

  con.command('spawn', {
    args: { what: t.enum(['crate', 'imp']), count: t.int({ min: 1, default: 1 }) },
    run(args, out) {
      out.emit('spawned', args.what);
      return args;
    },
  });
  expect((await call('list', { filter: 'SPAWN', kind: 'command' })).names[0].args).toMatchObject([
    { name: 'what', type: 'enum', options: ['crate', 'imp'] },
    { name: 'count', type: 'int', min: 1, optional: true },
  ]);
  expect(await call('run', { statements: 'spawn imp 3' })).toMatchObject({
    ok: true,
    value: { what: 'imp', count: 3 },
    emitted: [{ name: 'spawned', data: 'imp' }],
  });
  expect(await raw('run', { statements: 'nope' })).toMatchObject(refusal(/Unknown/));
  expect(await raw('run', {})).toMatchObject(refusal(/statements/));
  expect(await raw('screenshot')).toMatchObject(refusal(/takes no pictures/));

  for (let index = 0; index < 1200; index++) con.cvar(`zz${index}`, 0, { help: 'h'.repeat(400) });
  const names = new Set();
  for (let offset = 0; offset !== undefined;) {
    const page = await call('list', { filter: 'zz', kind: 'cvar', offset });
    for (const { name } of page.names) names.add(name);
    offset = page.next;
  }
  expect(names.size).toBe(1200);

  con.command('flood', {
    run(_, out) {
      for (let line = 0; line < 500; line++) out.info('"'.repeat(500));
      out.emit('big', 'x'.repeat(50_000));
      return Array(20_000).fill('"');
    },
  });
  expect((await call('run', { statements: 'flood' })).cut).toMatch(/output, value, emitted/);
  expect((await call('log')).cut).toMatch(/older lines/);

  con.command('half', { run: () => ['😀'.slice(0, 1), '😀 \\ud83d'] });
  const { structuredContent } = await raw('run', { statements: 'half' });
  expect(structuredContent.value).toEqual(['\ufffd', '😀 \\ud83d']);

  const signals = [];
  con.command('hang', { run: (_, out) => new Promise(() => signals.push(out.signal)) });
  const { errors } = await call('run', { statements: 'hang', timeout: 0.2 });
  expect(errors[0]).toMatch(/cancelled, since it had not ended after 0.2 s/);
  const givingUp = new AbortController();
  const abandoned = raw('run', { statements: 'hang', timeout: 600 }, { signal: givingUp.signal });
  await expect.poll(() => signals.length, SLOW).toBe(2);
  givingUp.abort();
  await expect(abandoned).rejects.toThrow();
  await expect.poll(() => signals.map(({ aborted }) => aborted), SLOW).toEqual([true, true]);
});

test('the log is read from a cursor, across a repeat, a restart and the game’s end', async () => {
  const game = await serveGame();
  const { call, raw } = await connect(game.options);
  const texts = ({ lines }) => lines.map(({ text }) => text);
  for (const text of ['a', 'b', 'c']) game.con.log.info(text);
  expect(texts(await call('log', { limit: 2 }))).toEqual(['b', 'c']);
  const first = await call('log', { cursor: 0, limit: 2 });
  expect(first).toMatchObject({ cursor: 2, cut: expect.stringMatching(/^1 more/) });
  game.con.log.info('c');
  const second = await call('log', { cursor: first.cursor });
  expect(texts(second)).toEqual(['c', 'c']);

  game.restart();
  game.con.log.error('d');
  await expect.poll(() => game.server.peers.length, SLOW).toBe(1);
  const third = await call('log', { cursor: second.cursor });
  expect(texts(third).slice(-2)).toEqual([expect.stringMatching(/restarted/), 'd']);
  expect(await raw('log', { cursor: 99 })).toMatchObject(refusal(/not one of this log/));

  game.close();
  const last = await call('log', { level: 'error' });
  expect(texts(last)).toEqual(['d']);
  expect(last.away).toMatch(/game/);
});

test('it starts before the dev server, and finds the games later', async () => {
  const root = scratchProject();
  const { call, raw } = await connect([], root);
  expect(await raw('list')).toMatchObject(refusal(/No dev server/));
  const relay = await openRelay(root);
  await joinGame(root, relay, 'Moon');
  await joinGame(root, relay, 'Mars');
  expect(await raw('log')).toMatchObject(refusal(/Several games[^]*Moon[^]*Mars/));
  expect((await call('log', { game: 'mars' })).lines[0].text).toBe('I am Mars');
  expect((await call('log', { game: 'moon' })).lines[0].text).toBe('I am Moon');
});
