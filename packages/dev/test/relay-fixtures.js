import { once } from 'node:events';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { onTestFinished, vi } from 'vitest';
import { WebSocket } from 'ws';

export const until = (check) => vi.waitFor(check, { timeout: 25_000 });

/** A project's folder, with a state folder of its own beside it. */
export function makeProject(files = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'tilde-relay-')));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  process.env.TILDE_STATE_DIR = join(folder, 'state');
  const root = join(folder, 'game');
  mkdirSync(root);
  for (const [name, content] of Object.entries(files)) writeFileSync(join(root, name), content);
  return root;
}

/** Unlike `fetch`, it sends any Host and Origin. */
export async function ask(url, headers = {}, method = 'GET') {
  const [response] = await once(request(url, { method, headers, agent: false }).end(), 'response');
  return { status: response.statusCode, headers: response.headers, body: await text(response) };
}

/** An open socket, with what it has received in `heard`. */
export async function dial(url, { protocol, ...options } = {}) {
  const socket = new WebSocket(url.replace('http', 'ws'), protocol, options);
  socket.heard = [];
  socket.on('message', (data) => socket.heard.push(String(data))).on('error', () => {});
  onTestFinished(() => socket.terminate());
  await once(socket, 'open');
  return socket;
}

export const statusOfUpgrade = (url, headers) =>
  dial(url, { headers }).then(
    () => 101,
    (error) => Number(/response: (\d+)/.exec(error.message)?.[1]),
  );
