import { t } from '@tilde-console/core';
import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { complete } from '../src/cli/complete';
import { GameLink } from '../src/client/game-link';
import { printable, printableJson } from '../src/client/printable';
import {
  joinGame,
  openRelay,
  scratchProject,
  serveGame,
  SLOW,
  spawnTilde,
  tilde,
  TOKEN,
} from './command-setup';

vi.setConfig({ testTimeout: 120_000 });
const CONTROL = /[\0-\x08\x0b-\x1f\x7f-\x9f]/;

test('run changes the game, and its status says whether a statement failed', async () => {
  const { options, speed } = await serveGame();
  expect(await tilde('run', 'speed 9', options)).toMatchObject({ status: 0, stderr: '' });
  expect(speed.value).toBe(9);
  expect(await tilde('run', 'echo one', 'nope', options)).toEqual({
    status: 1,
    stdout: 'one\n',
    stderr: expect.stringMatching(/^Unknown.*nope/),
  });
  const { stdout } = await tilde('--json', 'run', 'speed', options);
  expect(JSON.parse(stdout)).toMatchObject({ ok: true, value: 9, emitted: [] });
});

test('a dash in a statement is no option, and every statement is the game’s', async () => {
  const { con, options, speed } = await serveGame();
  con.command('-fire', { run: (_, out) => out.argv.join('|') });
  await tilde('run', 'speed -9', options);
  expect(speed.value).toBe(-9);
  await tilde('run', 'speed', '-3', options);
  expect(speed.value).toBe(-3);
  expect((await tilde(options, 'run', '-fire', 'a b', '-h')).stdout).toBe('a b|-h\n');
  expect((await tilde(options, 'run', '--', '-fire', '--json')).stdout).toBe('--json\n');
  await tilde('run', 'con_maxlines 5000', options);
  expect(con.find('con_maxlines').value).toBe('5000');
  expect(await tilde('run', 'pin speed', options)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("cannot be sent to a game. Type it in the game's console"),
  });
});

test.each([
  [['rnu'], /no command "rnu"/],
  [['run'], /needs <statements>/],
  [['run', 'x', '--folow'], /no option --folow/],
  [['list', '--follow'], /"tilde list" has no option --follow/],
  [['log', '-x'], /no option -x/],
  [['log', '--url'], /--url needs a value/],
  [['log', '--json=0'], /takes no value/],
  [['log', '--url', 'localhost:9000'], /starts with ws:/],
  [['exec', 'a', 'b'], /"b" is one word too many/],
  [['serve', '--port', '70000'], /from 0 to 65535/],
])('%j is refused', async (argv, words) => {
  scratchProject();
  expect(await tilde(argv)).toEqual({
    status: 64,
    stdout: '',
    stderr: expect.stringMatching(words),
  });
});

test('each command has its help', async () => {
  const all = await tilde('--help');
  for (const name of ['run', 'exec', 'log', 'list', 'serve', 'mcp']) {
    expect(all.stdout).toContain(`  tilde ${name}`);
    expect((await tilde(name, '--help')).stdout).toMatch(new RegExp(`^Usage: tilde ${name} `));
  }
  expect((await tilde('--version')).stdout).toMatch(/^\d+\.\d+\.\d+\n$/);
});

test('status 2 says why no game was reached', async () => {
  scratchProject();
  const game = await serveGame();
  const unreachable = (words) => ({ status: 2, stdout: '', stderr: expect.stringMatching(words) });
  expect(await tilde('run', 'speed')).toEqual(unreachable(/No dev server is running/));
  expect(await tilde('list', '--url', game.url)).toEqual(
    unreachable(/needs a token, and none was given/),
  );
  vi.stubEnv('TILDE_TOKEN', TOKEN);
  expect((await tilde('list', '--url', game.url)).stdout).toContain(game.url);

  game.con.command('crash', { run: () => game.close() });
  expect(await tilde('run', 'crash', game.options)).toEqual(unreachable(/went away/));
  expect(await tilde('log', game.options)).toEqual(unreachable(/ECONNREFUSED/));
});

test('log prints the whole backlog, which takes many messages', async () => {
  const { con, options } = await serveGame();
  for (let line = 0; line < 5000; line++) con.log.info(`${line} ${'x'.repeat(600)}`);
  con.log.channel('net').warn('two\nlines');
  const lines = (await tilde('log', options)).stdout.split('\n');
  expect(lines).toHaveLength(5003);
  expect(lines.slice(-3)).toEqual([expect.stringMatching(/] WARN net: two$/), '    lines', '']);
});

test('a player’s token is told that it gets no log', async () => {
  const { options } = await serveGame('player');
  expect((await tilde('log', options)).stderr).toMatch(/not sent the log/);
});

test('no text of a game’s holds a control code when it is printed', async () => {
  const { con, options } = await serveGame();
  const nasty = 'a\x1b]0;title\x07\x9b2J\r\x7f\0z';
  con.log.channel(nasty).info(nasty);
  con.command('nasty', {
    help: nasty,
    run(_, out) {
      out.emit(nasty, { [nasty]: nasty });
      throw new Error(nasty);
    },
  });
  for (const argv of [['log'], ['run', 'nasty; help nasty']]) {
    for (const json of [[], ['--json']]) {
      const { stdout, stderr } = await tilde(argv, json, options);
      expect(stdout).toContain('z');
      expect(stdout + stderr).not.toMatch(CONTROL);
    }
  }
  fc.assert(
    fc.property(fc.string({ unit: fc.nat(0xff).map(String.fromCharCode) }), (text) => {
      expect(printable(text) + printableJson(text)).not.toMatch(CONTROL);
      expect(JSON.parse(printableJson(text))).toBe(text);
    }),
    { seed: 1 },
  );
});

test('the prompt completes names and arguments at the first try', async () => {
  const { con, url } = await serveGame();
  con.command('spawn', { args: { what: t.enum(['crate', 'crab', 'imp']) }, run() {} });
  for (let index = 0; index < 60; index++) con.cvar(`zz_a${index}`, 0);
  con.cvar('zz_b_is_the_last_of_them', 0);
  const link = new GameLink({ url, token: TOKEN });
  await link.reach();
  expect(await complete(link, 'echo; spee')).toEqual([['speed '], 'spee']);
  expect((await complete(link, 'spawn cr'))[0].sort()).toEqual(['crab', 'crate']);
  expect((await complete(link, 'zz'))[0]).toContain('zz_');
  link.close();
});

test('piped lines run in order, and an interrupt cancels the job', async () => {
  const { con, options } = await serveGame();
  const piped = spawnTilde(options, scratchProject());
  piped.child.stdin.end('wait 2; echo one\n\nnope\necho two');
  expect(await piped.status).toBe(1);
  expect(piped.stdout).toBe('one\ntwo\n');

  let signal;
  con.command('hang', { run: (_, out) => new Promise(() => (signal = out.signal)) });
  const hung = spawnTilde(['run', 'hang', ...options], scratchProject());
  await expect.poll(() => signal, SLOW).toBeDefined();
  hung.child.kill('SIGINT');
  expect(await hung.status).toBe(130);
  expect(signal.aborted).toBe(true);
});

test('log --follow outlasts a restart, and ends quietly when its reader goes', async () => {
  const game = await serveGame();
  game.con.log.info('before');
  const follower = spawnTilde(['log', '--follow', ...game.options], scratchProject());
  await expect.poll(() => follower.stdout, SLOW).toContain('before');
  game.restart();
  game.con.log.info('after');
  await expect.poll(() => follower.stdout, SLOW).toMatch(/restarted[^]*after/);

  follower.child.stdout.destroy();
  const chatter = setInterval(() => game.con.log.info('more'), 20);
  expect(await follower.status.finally(() => clearInterval(chatter))).toBe(0);
  expect(follower.stderr).toBe('');
});

test('in a project, it finds the dev server, and chooses among its games', async () => {
  const root = scratchProject();
  const cwd = vi.spyOn(process, 'cwd').mockReturnValue(root);
  onTestFinished(() => cwd.mockRestore());
  const refusal = (words) => ({ status: 2, stderr: expect.stringMatching(words) });
  const relay = await openRelay(root);
  expect(await tilde('list')).toMatchObject(refusal(/No game is connected/));
  await joinGame(root, relay, 'Moon\x1b[2J\n');
  expect((await tilde('log')).stdout).toContain('I am Moon');
  expect((await tilde('log', '--url', relay.dashboardUrl)).stdout).toContain('I am Moon');
  expect(await tilde('log', '--token', 'wrong')).toMatchObject(refusal(/token was refused/));

  await joinGame(root, relay, 'Mars');
  expect(await tilde('log')).toMatchObject(refusal(/Several games.*\n.*Moon\\u001b.*\n.*Mars/));
  expect((await tilde('list')).stdout).toMatch(/^.*Moon\\u001b.*\n.*Mars.*\n$/);
  const { games } = JSON.parse((await tilde('list', '--json')).stdout);
  expect((await tilde('log', '--game', games[0].id)).stdout).toContain('I am Moon');
  expect((await tilde('log', '--game=mars')).stdout).toContain('I am Mars');
  expect(await tilde('log', '--game', 'Venus')).toMatchObject(refusal(/No game matches "Venus"/));
});

test('log --follow waits for a page, and finds a dev server again on another port', async () => {
  const root = scratchProject();
  const first = await openRelay(root);
  const follower = spawnTilde(['log', '--follow'], root);
  await expect.poll(() => follower.stderr, SLOW).toContain('Waiting');
  const moon = await joinGame(root, first, 'Moon');
  await expect.poll(() => follower.stdout, SLOW).toContain('I am Moon');
  const second = await openRelay(root);
  moon.dispose();
  await first.close();
  await joinGame(root, second, 'Mars');
  await expect.poll(() => follower.stdout, SLOW).toContain('I am Mars');
  await expect.poll(() => follower.stdout, SLOW).toContain('Attached to another game');
});
