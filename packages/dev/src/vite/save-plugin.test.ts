import { once } from 'node:events';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createServer } from 'vite';
import { afterAll, afterEach, beforeAll, beforeEach, expect, test, vi } from 'vitest';
import { WebSocket } from 'ws';
import { projectToken } from '../discovery/token.ts';
import { PROOF_HEADER } from '../link/pairing.ts';
import { GAME_HEADER } from '../link/saving.ts';
import tilde from '../vite.ts';

const SOURCE = `con.cvar('speed', 5);`;
const VALUES = [{ name: 'speed', type: 'float', exposed: false, was: 5, value: 9 }];

let folder, game, server, relay, token;
let sockets = [];
let secrets = 0;

beforeAll(async () => {
  folder = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'tilde-save-')));
  vi.stubEnv('TILDE_STATE_DIR', join(folder, 'state'));
  const root = join(folder, 'game');
  game = join(root, 'game.js');
  fs.mkdirSync(root);
  fs.writeFileSync(game, SOURCE);
  fs.writeFileSync(join(root, 'unused.js'), SOURCE);
  fs.writeFileSync(join(root, 'index.html'), `<script>con.cvar('jump', 5)</script>`);
  server = await createServer({
    root,
    configFile: false,
    logLevel: 'silent',
    plugins: [tilde()],
    server: { host: '127.0.0.1', port: 0, watch: null },
  });
  await server.listen();
  const [url] = server.resolvedUrls.local;
  relay = `${url}__tilde/`;
  token = projectToken(root);
  await Promise.all(['', 'game.js'].map(async (path) => (await fetch(url + path)).text()));
});
beforeEach(() => fs.writeFileSync(game, SOURCE));
afterEach(() => {
  vi.useRealTimers();
  for (const socket of sockets) socket.terminate();
  sockets = [];
});
afterAll(async () => {
  await server.close();
  vi.unstubAllEnvs();
  fs.rmSync(folder, { recursive: true });
});

const isWritten = () => fs.readFileSync(game, 'utf8') !== SOURCE;
const post = (path, headers, body = VALUES) =>
  fetch(relay + path, { method: 'POST', headers, body: JSON.stringify(body) });

async function open(path) {
  const socket = new WebSocket(relay.replace('http', 'ws') + path);
  sockets.push(socket);
  await once(socket, 'open');
  return socket;
}

async function pair() {
  const response = await post('pair', { authorization: `Bearer ${token}` });
  const cookie = response.headers.getSetCookie()[0].split(';')[0];
  return { cookie, [PROOF_HEADER]: (await response.json()).proof };
}

/** A device that is not paired, with a holder of the token attached to it. */
async function attachToPhone() {
  const secret = `phone-${secrets++}`;
  const phone = await open(`join?secret=${secret}&name=${secret}`);
  const heard = [];
  phone.on('message', (data) => heard.push(String(data)));
  const listed = await fetch(`${relay}games`, { headers: { authorization: `Bearer ${token}` } });
  const { id } = (await listed.json()).games.find(({ name }) => name === secret);
  const peer = await open(`attach/${id}`);
  const hears = (text) => vi.waitUntil(() => heard.at(-1)?.includes(text), { timeout: 20_000 });
  peer.send(JSON.stringify({ type: 'hello', version: 1, client: 'test', token }));
  return {
    ask: async (path) => (await post(path, { [GAME_HEADER]: secret })).status,
    async run(text) {
      const message = JSON.stringify({ type: 'run', id: 1, text });
      peer.send(message);
      await hears(message);
    },
    async detach() {
      peer.close();
      await hears('close');
    },
  };
}

test('a paired browser lists, and writes, in the files that pages have loaded', async () => {
  const paired = await pair();
  const listed = await post('save/list', paired, [...VALUES, { ...VALUES[0], name: 'jump' }]);
  expect((await listed.json()).changes).toMatchObject([
    { file: 'game.js' },
    { file: 'index.html' },
  ]);
  expect(isWritten()).toBe(false);
  await post('save/write', paired);
  expect(fs.readFileSync(game, 'utf8')).toBe(`con.cvar('speed', 9);`);
});

test('loopback, half a pairing or another origin is not enough', async () => {
  const { cookie, ...proof } = await pair();
  for (const headers of [{}, { cookie }, proof]) {
    const response = await post('save/write', headers);
    expect([response.status, await response.text()]).toEqual([401, expect.stringMatching(/pair/)]);
  }
  const foreign = await post('save/write', { cookie, ...proof, origin: 'http://127.0.0.1:1' });
  expect(foreign.status).toBe(403);
  expect(isWritten()).toBe(false);
});

test('a request that is not valid is refused, from a paired browser too', async () => {
  const paired = await pair();
  for (const body of [{ write: true }, [{ ...VALUES[0], value: 'x'.repeat(5_000_000) }]])
    expect((await post('save/write', paired, body)).status).toBe(400);
  expect(isWritten()).toBe(false);
});

test('a device that is not paired writes once, when a holder of the token tells it to', async () => {
  const [phone, other] = [await attachToPhone(), await attachToPhone()];
  expect(await phone.ask('save/list')).toBe(401);
  await phone.run('speed 9; TILDE.save_defaults --write speed');
  expect(await other.ask('save/write')).toBe(401);
  expect(await phone.ask('save/write')).toBe(200);
  expect(isWritten()).toBe(true);
  expect(await phone.ask('save/write')).toBe(401);
});

test.each([
  'save_defaults',
  'save_defaults // --write',
  'save_defaults; echo --write',
  'help save_defaults --write',
  'alias keep "echo; save_defaults --write "',
  '/* ; save_defaults --write */',
])('%s lets it write nothing', async (text) => {
  const phone = await attachToPhone();
  await phone.run(text);
  expect(await phone.ask('save/write')).toBe(401);
  expect(await phone.ask('save/list')).toBe(text.startsWith('save_defaults') ? 200 : 401);
  expect(isWritten()).toBe(false);
});

test('it cannot keep the permission for later', async () => {
  const phone = await attachToPhone();
  await phone.run('save_defaults --write');
  vi.setSystemTime(Date.now() + 60_000);
  expect(await phone.ask('save/write')).toBe(401);
  vi.useRealTimers();
  await phone.run('echo; save_defaults --write');
  await phone.detach();
  expect(await phone.ask('save/write')).toBe(401);
});
