// WebKitGTK has no headless mode, so its WebDriver server gets a screen of its own.
import { expect } from '@playwright/test';
import { spawn, type SpawnOptions } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathOf } from '../../../scripts/engines.js';
import { freePort } from '../free-port.ts';

/** No session bus, which would start daemons that outlive the run. */
const BARE_DESKTOP = {
  DBUS_SESSION_BUS_ADDRESS: 'disabled:',
  NO_AT_BRIDGE: '1',
  GSETTINGS_BACKEND: 'memory',
  GTK_OVERLAY_SCROLLING: '0',
};

/** Starts a process that ends, with all that it starts, at `stop` or when this one exits. */
function startGroup(path: string, args: string[], options: SpawnOptions) {
  const child = spawn(path, args, { ...options, detached: true });
  const exited = once(child, 'exit');
  const isRunning = () => child.exitCode === null && child.signalCode === null;
  function kill() {
    if (isRunning()) process.kill(-child.pid!);
  }
  process.once('exit', kill);
  async function stop() {
    kill();
    await exited;
  }
  return { stdout: child.stdout, exited, stop };
}

async function startScreen() {
  const args = ['-displayfd', '1', '-nolisten', 'tcp', '-screen', '0', '1400x900x24'];
  const xvfb = startGroup(await pathOf('Xvfb'), args, { stdio: ['ignore', 'pipe', 'ignore'] });
  const [number] = await Promise.race([once(xvfb.stdout!, 'data'), xvfb.exited.then(() => [])]);
  if (!number) throw new Error('Xvfb ended before it had a screen for WebKit.');
  return { display: `:${String(number).trim()}`, stop: xvfb.stop };
}

/** Starts `WebKitWebDriver` on a free port, and waits until it answers. */
export async function startWebKitServer() {
  const path = await pathOf('WebKitWebDriver');
  const screen = await startScreen();
  const home = mkdtempSync(join(tmpdir(), 'tilde-webkit-'));
  const port = await freePort();
  const env = { ...BARE_DESKTOP, PATH: process.env.PATH, HOME: home, DISPLAY: screen.display };
  const server = startGroup(path, [`--port=${port}`], { env, stdio: 'ignore' });

  const url = `http://127.0.0.1:${port}`;
  await expect(() => fetch(`${url}/status`), 'WebKitWebDriver answers').toPass({ timeout: 60_000 });
  async function stop() {
    await server.stop();
    await screen.stop();
    rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  }
  return { url, stop };
}
