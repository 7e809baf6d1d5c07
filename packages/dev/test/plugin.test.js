import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { SourceMap } from 'node:module';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { build, createLogger, createServer, parseAst } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import { findRelays } from '../src/discovery/relays.ts';
import { secretFiles } from '../src/discovery/state-folder.ts';
import { createCredentials } from '../src/relay/credentials.ts';
import { createRelay } from '../src/relay/create-relay.ts';
import tilde from '../src/vite.ts';
import { markTopLevel } from '../src/vite/mark-top-level.ts';
import { ask, dial, makeProject, statusOfUpgrade, until } from './relay-fixtures.js';

const FILES = {
  'index.html': '<head></head><script type="module" src="/main.ts"></script>',
  'main.ts': 'const first: number = 1;\n\ninterface Gone {}\nconsole.log(await needle(first));\n',
};

async function serve({ root = makeProject(FILES), server: options, plugins = [], ...more } = {}) {
  const printed = [];
  const server = await createServer({
    root,
    configFile: false,
    customLogger: { ...createLogger('error'), info: (line) => printed.push(line) },
    plugins: [tilde(), ...plugins],
    server: { host: '127.0.0.1', port: 0, ...options },
    ...more,
  });
  onTestFinished(() => server.close());
  if (!options?.middlewareMode) await server.listen();
  return { server, root, printed };
}

async function relayOf(root) {
  await until(async () => expect(await findRelays(root)).toHaveLength(1));
  const [relay] = await findRelays(root);
  return { ...relay, bearer: { authorization: `Bearer ${relay.token}` } };
}

test('prints the link, under the base, and hands the token out nowhere else', async () => {
  const { server, root, printed } = await serve({ base: '/play/' });
  const { url, token, bearer } = await relayOf(root);
  server.printUrls();
  expect(printed.at(-1)).toContain(`${url}/play/__tilde/#token=${token}`);
  expect((await ask(`${url}/play/`)).body).toContain('src="/play/__tilde/join.js"');
  for (const path of ['', 'main.ts', '@tilde/events', '__tilde/', '__tilde/join.js']) {
    const { status, body } = await ask(`${url}/play/${path}`);
    expect([path, status]).toEqual([path, 200]);
    expect(body).not.toContain(token);
  }
  expect((await ask(`${url}/__tilde/games`, bearer)).body).toBe('{"games":[]}');
  expect((await ask(`${url}/__tilde/games`)).status).toBe(401);
}, 120_000);

test("follows Vite's allowedHosts, and leaves Vite's socket alone", async () => {
  const { root } = await serve({ server: { allowedHosts: ['.tunnel.example'] } });
  const { url } = await relayOf(root);
  const statusFor = (headers) => statusOfUpgrade(`${url}/__tilde/attach/x`, headers);
  expect(await statusFor({ host: 'a.tunnel.example' })).toBe(101);
  expect(await statusFor({ origin: 'https://a.tunnel.example' })).toBe(101);
  expect(await statusFor({ host: 'a.tunnel.example', origin: 'https://b.tunnel.example' })).toBe(
    403,
  );
  expect(await statusFor({ host: 'atunnel.example' })).toBe(403);
  const socket = await dial(`${url}/`, { protocol: 'vite-hmr' });
  await until(() => expect(socket.heard).toEqual(['{"type":"connected"}']));
});

test('does not serve the token, even from a state folder inside the project', async () => {
  const root = makeProject(FILES);
  process.env.TILDE_STATE_DIR = join(root, 'state');
  await serve({ root });
  const { url, token } = await relayOf(root);
  const files = [...secretFiles('token'), ...secretFiles('relay')];
  expect(files).toHaveLength(2);
  for (const file of files)
    for (const path of [`/@fs${file}`, file.slice(root.length), `/@fs${file}?import&raw`])
      expect((await ask(url + path)).body).not.toContain(token);
});

test('keeps its token across a restart, and is not found once it has closed', async () => {
  const { server, root } = await serve();
  const { token } = await relayOf(root);
  await server.restart();
  expect((await relayOf(root)).token).toBe(token);
  await server.close();
  expect(await findRelays(root)).toEqual([]);
});

test('over https, games join by wss and the command by a plain port', async () => {
  const root = makeProject(FILES);
  const request = 'req -x509 -newkey rsa:2048 -nodes -subj /CN=localhost -keyout key -out cert';
  execFileSync('openssl', request.split(' '), { cwd: root, stdio: 'ignore' });
  const [key, cert] = ['key', 'cert'].map((name) => readFileSync(join(root, name)));
  const { server } = await serve({ root, server: { https: { key, cert } } });
  const { origin } = new URL(server.resolvedUrls.local[0]);
  await dial(`${origin}/__tilde/join?secret=s&name=Safe`, { origin, rejectUnauthorized: false });
  const { url, bearer } = await relayOf(root);
  expect((await ask(`${url}/__tilde/games`, bearer)).body).toContain('Safe');
});

test.each([
  ['Vitest', { plugins: [{ name: 'vitest:browser' }] }],
  ['Storybook', { server: { middlewareMode: true, ws: false } }],
])('does nothing under %s', async (_, config) => {
  const { server, root } = await serve(config);
  expect(await server.transformIndexHtml('/', '<head></head>')).not.toContain('tilde');
  expect((await server.transformRequest('/main.ts')).code).not.toContain('tilde');
  expect(await findRelays(root)).toEqual([]);
});

test('a production build is the same with the plugin and without', async () => {
  const root = makeProject(FILES);
  async function built(plugins) {
    const options = { root, configFile: false, logLevel: 'error', build: { write: false } };
    return (await build({ ...options, plugins })).output.map((file) => file.code ?? file.source);
  }
  expect(await built([tilde()])).toEqual(await built([]));
});

test('source maps lead to the line and column that were written', async () => {
  const { server } = await serve();
  const { code, map } = await server.transformRequest('/main.ts');
  const placeIn = (text, word) => {
    const before = text.slice(0, text.indexOf(word)).split('\n');
    return [before.length - 1, before.at(-1).length];
  };
  expect(code).toContain('startModule');
  for (const word of ['first', 'needle']) {
    const { originalLine, originalColumn } = new SourceMap(map).findEntry(...placeIn(code, word));
    expect([originalLine, originalColumn]).toEqual(placeIn(FILES['main.ts'], word));
  }
});

test.each([
  ['export default await await (1, 2)', 2],
  ['let a = 1\nawait a\nexport default (await{ a }).a + await(async () => await 2)() // end', 3],
  ['#!/usr/bin/env node\nexport default new (await Array)(await 4).length', 4],
  ['await 0;await 1;export default 5', 5],
])('a marked module means the same, also in a worker: %j', async (source, value) => {
  const { code } = markTopLevel(source, '/main.js', parseAst);
  const url = `data:text/javascript;base64,${Buffer.from(code).toString('base64')}`;
  expect((await import(url)).default).toBe(value);
});

test.each([
  ['var isStrict = (function () { return !this; })();', false],
  ['// Old.\n"use strict"\nvar isStrict = (function () { return !this; })();', true],
])('a classic script, which Vite transforms too, means the same: %j', async (source, isStrict) => {
  const { server } = await serve({ root: makeProject({ ...FILES, 'classic.js': source }) });
  const page = {};
  runInNewContext((await server.transformRequest('/classic.js')).code, page);
  expect(page.isStrict).toBe(isStrict);
});

test('a request is paired only with the cookie, the proof and its own Origin', () => {
  const { isPaired } = createRelay({ token: 'token' });
  const { proof, cookieFor } = createCredentials('token');
  const [cookie] = cookieFor('/', false).split(';');
  const headers = { host: 'localhost:5173', cookie: `a=b; ${cookie}`, 'x-tilde-pairing': proof };
  const isPairedWith = (changes) => isPaired({ socket: {}, headers: { ...headers, ...changes } });
  expect(isPairedWith({ origin: 'http://localhost:5173' })).toBe(true);
  expect(isPairedWith({ origin: 'http://localhost:8000' })).toBe(false);
  expect(isPairedWith({ host: 'rebound.example' })).toBe(false);
  expect(isPairedWith({ cookie: undefined })).toBe(false);
  expect(isPairedWith({ 'x-tilde-pairing': undefined })).toBe(false);
});
