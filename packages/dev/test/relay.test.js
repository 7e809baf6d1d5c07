import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readdirSync, statSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { createConsole } from '@tilde-console/core';
import { connectConsole } from '@tilde-console/remote';
import fc from 'fast-check';
import { describe, expect, onTestFinished, test } from 'vitest';
import { WebSocket } from 'ws';
import { announceRelay, findRelays } from '../src/discovery/relays.ts';
import { joinRelay } from '../src/join-node.ts';
import { framesOf, ID_TAKEN, MAX_PART, readFrame } from '../src/link/frames.ts';
import { MAX_GAME_MESSAGE, MAX_GAMES, MAX_WAITING } from '../src/relay/limits.ts';
import { startRelay } from '../src/relay/start-relay.ts';
import { ask, dial, makeProject, statusOfUpgrade, until } from './relay-fixtures.js';

async function start(root = makeProject(), port = 0) {
  const relay = await startRelay({ root, port });
  onTestFinished(relay.close);
  const token = relay.dashboardUrl.split('#token=')[1];
  const base = `${relay.url}/__tilde/`;
  const bearer = { authorization: `Bearer ${token}` };
  const games = async () => JSON.parse((await ask(`${base}games`, bearer)).body).games;

  async function gamesAre(count) {
    await until(async () => expect(await games()).toHaveLength(count));
    return games();
  }
  function attach(id, given = token) {
    const socket = () => new WebSocket(`${base.replace('http', 'ws')}attach/${id}`);
    const remote = connectConsole(socket, { token: given });
    onTestFinished(remote.close);
    return remote;
  }
  function joinGame(options) {
    const con = createConsole(options);
    joinRelay(con, /'(ws:.*)'/.exec(relay.joinCall)[1], { name: 'Arena' });
    onTestFinished(con.dispose);
    return con;
  }
  return { ...relay, root, token, base, bearer, games, gamesAre, attach, joinGame };
}

const hello = (token) => JSON.stringify({ type: 'hello', version: 1, client: 'c', token });

describe('a joined game', () => {
  test('is listed, driven by several peers, and leaves when it is disposed of', async () => {
    const relay = await start();
    const con = relay.joinGame();
    const speed = con.cvar('speed', 1);
    const long = '😀'.repeat(200_000);
    con.command('long', { run: () => long });
    const [game] = await relay.gamesAre(1);
    expect(game).toMatchObject({ name: 'Arena', id: expect.stringMatching(/^\w{6}$/) });
    await relay.attach(game.id).execute('speed 9');
    expect(speed.value).toBe(9);
    expect((await relay.attach(game.id).execute('long', { data: true })).value).toBe(long);
    con.dispose();
    await relay.gamesAre(0);
  });

  test('and its peer carry on when the relay starts again, and the game logs nothing of it', async () => {
    const first = await start();
    const con = first.joinGame();
    const speed = con.cvar('speed', 1);
    const [{ id }] = await first.gamesAre(1);
    const remote = first.attach(id);
    await remote.execute('speed 2');
    const { size } = con.log;
    await first.close();
    await until(() => expect(remote.status).toBe('reconnecting'));
    const second = await start(first.root, Number(new URL(first.url).port));
    await second.gamesAre(1);
    expect(con.log.size).toBe(size);
    await remote.execute('speed 3');
    expect(speed.value).toBe(3);
  });

  test("gives a peer the console's own access, and follows it", async () => {
    const relay = await start();
    const con = relay.joinGame({ build: 'release', unlock: () => 'cheat' });
    const remote = relay.attach((await relay.gamesAre(1))[0].id);
    const hasAccess = (access) =>
      until(() => expect([remote.status, remote.access]).toEqual(['connected', access]));
    await hasAccess('player');
    await con.unlock('staff');
    await hasAccess('cheat');
    con.lock();
    await hasAccess('player');
  });

  test('needs the address that was printed', () => {
    expect(() => joinRelay(createConsole(), 'http://127.0.0.1:5183')).toThrow(/tilde serve/);
  });

  test('sends any message whole, in frames that are each valid text', () => {
    const text = fc
      .tuple(fc.integer({ min: MAX_PART - 4, max: MAX_PART }), fc.string({ unit: 'grapheme' }))
      .map(([length, tail]) => `${'a'.repeat(length)}😀${tail}`);
    const property = fc.property(text, (message) => {
      const frames = framesOf(7, message).map((frame) => readFrame(String(Buffer.from(frame))));
      expect(frames.map((frame) => frame.text).join('')).toBe(message);
      expect(frames.findIndex(({ kind }) => kind === 'end')).toBe(frames.length - 1);
    });
    fc.assert(property, { seed: 1 });
  });
});

describe('who gets in', () => {
  test('loopback and no Origin are not enough to list, pair or attach', async () => {
    const relay = await start();
    const game = await dial(`${relay.base}join?secret=s`);
    const [{ id }] = await relay.gamesAre(1);
    const key = /key=(\w+)/.exec(relay.joinTag)[1];
    for (const given of ['', 'wrong', key]) {
      const headers = { authorization: `Bearer ${given}` };
      expect((await ask(`${relay.base}games`, headers)).status).toBe(401);
      expect((await ask(`${relay.base}pair`, headers, 'POST')).status).toBe(401);
    }
    for (const first of [hello(''), hello(key), hello([relay.token]), 'null', '{"type":"run"}']) {
      const peer = await dial(`${relay.base}attach/${id}`);
      peer.send(first);
      peer.send(hello(relay.token));
      await once(peer, 'close');
      expect(peer.heard.map(JSON.parse)).toMatchObject([{ refused: true, retry: false }]);
    }
    expect(game.heard).toEqual([]);
  });

  test('a foreign Host or Origin is refused even with the token', async () => {
    const { base, bearer } = await start();
    const strangers = [
      { host: 'rebound.example' },
      { host: 'rebound.example', origin: 'http://rebound.example' },
      { host: 'localhost.rebound.example' },
      { origin: 'http://site.example' },
      { origin: 'http://192.0.2.1' },
      { origin: 'null' },
    ];
    for (const headers of strangers) {
      for (const path of ['', 'games', 'join.js'])
        expect((await ask(base + path, { ...bearer, ...headers })).status).toBe(403);
      for (const path of ['attach/x', 'join?secret=s'])
        expect(await statusOfUpgrade(base + path, headers)).toBe(403);
    }
  });

  test('another local origin may join, and a file with the key, but neither may attach', async () => {
    const { base, joinTag } = await start();
    const key = /key=(\w+)/.exec(joinTag)[1];
    const local = { origin: 'http://localhost:8000' };
    expect(await statusOfUpgrade(`${base}join?secret=a`, local)).toBe(101);
    expect(await statusOfUpgrade(`${base}join?secret=b&key=${key}`, { origin: 'null' })).toBe(101);
    expect(await statusOfUpgrade(`${base}attach/x?key=${key}`, local)).toBe(403);
  });

  test('a game never hears the token, and reaches only its own peers', async () => {
    const relay = await start();
    const game = await dial(`${relay.base}join?secret=a`);
    const [{ id }] = await relay.gamesAre(1);
    const other = await dial(`${relay.base}join?secret=b`);
    const peer = await dial(`${relay.base}attach/${id}`);
    peer.send(hello(relay.token));
    peer.send(hello(relay.token));
    await until(() => expect(game.heard).toHaveLength(3));
    expect(game.heard[1]).toBe(`end 1 ${hello('')}`);
    expect(game.heard.join()).not.toContain(relay.token);

    other.send('end 1 forged');
    other.send('open 1 ');
    await once(other, 'close');
    game.send('end 1 real');
    game.close();
    await once(peer, 'close');
    expect(peer.heard).toEqual(['real', expect.stringContaining('"retry":true')]);
    expect(other.heard).toEqual([]);
  });

  test("a live game's id cannot be taken, and a silent one's goes to its own secret", async () => {
    const relay = await start();
    await dial(`${relay.base}join?secret=a&name=first`);
    const [first] = await relay.gamesAre(1);
    const twin = await dial(`${relay.base}join?secret=a&name=twin`);
    expect((await once(twin, 'close'))[0]).toBe(ID_TAKEN);
    const silent = await dial(`${relay.base}join?secret=${first.id}`, { autoPong: false });
    const [, { id }] = await relay.gamesAre(2);
    await dial(`${relay.base}join?secret=${first.id}&name=back`);
    await once(silent, 'close');
    expect(await relay.gamesAre(2)).toMatchObject([first, { id, name: 'back' }]);
  });

  test('no one part of a pairing drives a game, and no page has the token', async () => {
    const { base, bearer, token } = await start();
    const paired = await ask(`${base}pair`, bearer, 'POST');
    const { proof, pass } = JSON.parse(paired.body);
    const [setCookie] = paired.headers['set-cookie'];
    expect(setCookie).toMatch(/Path=\/__tilde\/;.*HttpOnly; SameSite=Strict/);
    expect(setCookie + paired.body).not.toContain(token);
    const [cookie] = setCookie.split(';');
    const statusWith = async (given) =>
      (await ask(`${base}games`, { cookie, authorization: `Bearer ${given}` })).status;
    for (const part of [proof, pass, cookie.split('=')[1]])
      expect(await statusWith(part)).toBe(401);
    expect(await statusWith(proof + pass)).toBe(200);

    expect((await ask(base, { cookie, 'sec-fetch-dest': 'document' })).body).toContain(pass);
    for (const headers of [{}, { cookie, 'sec-fetch-dest': 'empty' }])
      expect((await ask(base, headers)).body).not.toMatch(new RegExp(`${pass}|${token}`));
  });

  test('strangers get little room, and idle ones cannot keep a peer out', async () => {
    const relay = await start();
    const loud = await dial(`${relay.base}join?secret=loud&name=${'x'.repeat(5000)}`);
    expect((await relay.gamesAre(1))[0].name).toHaveLength(300);
    loud.send(`end 1 ${'x'.repeat(MAX_GAME_MESSAGE)}`);
    await relay.gamesAre(0);

    relay.joinGame();
    const [{ id }] = await relay.gamesAre(1);
    for (let count = 1; count < MAX_GAMES.fromOneAddress; count++)
      await dial(`${relay.base}join?secret=${count}`);
    expect(await statusOfUpgrade(`${relay.base}join?secret=more`)).toBe(503);

    const idle = [];
    while (idle.length < MAX_WAITING) idle.push(await dial(`${relay.base}attach/${id}`));
    expect((await relay.attach(id).execute('echo in')).ok).toBe(true);
    await until(() => expect(idle[0].readyState).toBe(WebSocket.CLOSED));
  });
});

describe('finding a relay', () => {
  test('gives the live ones of the nearest project, whose token lasts', async () => {
    const outer = await start();
    const root = join(outer.root, 'inner');
    mkdirSync(join(root, 'src'), { recursive: true });
    const inner = await start(root);
    expect(inner.token).not.toBe(outer.token);
    expect(await findRelays(join(root, 'src'))).toEqual([
      { root, url: inner.url, token: inner.token },
    ]);
    await inner.close();
    expect(await findRelays(root)).toMatchObject([{ url: outer.url }]);
    expect((await start(root)).token).toBe(inner.token);
  });

  test("does not take another program on a dead relay's port for it", async () => {
    const root = makeProject();
    const heard = [];
    const server = createServer((request, response) => {
      heard.push(request.url, ...request.rawHeaders);
      response.end('hello');
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    onTestFinished(() => server.close().closeAllConnections());
    announceRelay({ root, url: `http://127.0.0.1:${server.address().port}`, token: 'the-token' });
    expect(await findRelays(root)).toEqual([]);
    expect(heard.join()).toContain('/__tilde/alive');
    expect(heard.join()).not.toContain('the-token');
  });

  test('keeps the token from other users, and from git even inside a repository', async () => {
    const { root } = await start();
    const folder = join(process.env.TILDE_STATE_DIR, 'relays');
    const modes = readdirSync(folder).map((name) => statSync(join(folder, name)).mode & 0o777);
    expect(modes).toEqual([0o600, 0o600, 0o600]);
    expect(readdirSync(root)).toEqual([]);
    const git = (...args) => String(execFileSync('git', args, { cwd: join(folder, '..') }));
    git('init', '--quiet');
    expect(git('status', '--porcelain')).toBe('');
  });

  test('says so when its port is in use', async () => {
    const { root, url } = await start();
    await expect(startRelay({ root, port: Number(new URL(url).port) })).rejects.toThrow(/in use/);
  });
});
