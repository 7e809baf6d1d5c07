import { createConsole } from '@tilde-console/core';
import { serveConsole } from '@tilde-console/remote';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, vi } from 'vitest';
import { WebSocketServer } from 'ws';
import { main } from '../src/cli/main';
import { findGames } from '../src/client/games';
import { joinRelay } from '../src/join-node';
import { startRelay } from '../src/relay/start-relay';
import { commandLine } from './command-line';

export const TOKEN = 'open-sesame';
export const SLOW = { timeout: 60_000 };

/** A project's folder for this test, with a state folder of its own. */
export function scratchProject() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'tilde-cli-')));
  vi.stubEnv('TILDE_STATE_DIR', `${folder}-state`);
  onTestFinished(() => {
    vi.unstubAllEnvs();
    for (const path of [folder, `${folder}-state`]) rmSync(path, { recursive: true, force: true });
  });
  return folder;
}

/** A game server with a plain `serveConsole`. `restart` gives it a new console. */
export async function serveGame(access = 'developer') {
  const sockets = new WebSocketServer({ host: '127.0.0.1', port: 0 });
  await once(sockets, 'listening');
  const url = `ws://127.0.0.1:${sockets.address().port}`;
  const game = { url, options: ['--url', url, '--token', TOKEN] };
  function start() {
    game.con = createConsole();
    game.speed = game.con.cvar('speed', 4, { min: -10, max: 10 });
    const authorize = (token) => (token === TOKEN ? access : null);
    game.server = serveConsole(game.con, sockets, { authorize });
  }
  function stop() {
    for (const socket of sockets.clients) socket.terminate();
    game.server.close();
    game.con.dispose();
  }
  game.restart = () => {
    stop();
    start();
  };
  game.close = () => {
    stop();
    sockets.close();
  };
  start();
  onTestFinished(game.close);
  return game;
}

export async function openRelay(root) {
  const relay = await startRelay({ root, port: 0 });
  let closing;
  const close = () => (closing ??= relay.close());
  onTestFinished(close);
  return { ...relay, close };
}

/** A game that has logged its name, once the relay lists it. */
export async function joinGame(root, relay, name) {
  const con = createConsole();
  con.log.info(`I am ${name}`);
  joinRelay(con, /ws:[^']+/.exec(relay.joinCall)[0], { name });
  onTestFinished(() => con.dispose());
  const names = async () => (await findGames({ cwd: root })).map(({ game }) => game.name);
  await expect.poll(names, SLOW).toContain(name);
  return con;
}

/** Runs a command line in this process, which is much quicker than one of its own. */
export async function tilde(...argv) {
  const printed = { stdout: '', stderr: '' };
  const spies = Object.keys(printed).map((name) =>
    vi.spyOn(process[name], 'write').mockImplementation((text) => {
      printed[name] += text;
      return true;
    }),
  );
  const status = await main(argv.flat()).finally(() => spies.forEach((spy) => spy.mockRestore()));
  return { status, ...printed };
}

export function spawnTilde(argv, folder) {
  const { command, args, ...options } = commandLine(argv, folder);
  const child = spawn(command, args, options);
  const run = {
    child,
    stdout: '',
    stderr: '',
    status: once(child, 'close').then(([code]) => code),
  };
  for (const name of ['stdout', 'stderr'])
    child[name].setEncoding('utf8').on('data', (text) => (run[name] += text));
  onTestFinished(() => child.kill('SIGKILL'));
  return run;
}
