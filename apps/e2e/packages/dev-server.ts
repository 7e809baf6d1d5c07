// The way from a new Vite project to a tuned and saved value, with the programs that a user would start.
import { expect as expectSoon, type Page } from '@playwright/test';
import { type ChildProcess, exec, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { USERS_ENV } from './pack.ts';
import { inProjects } from './projects.ts';
import { submit, visit } from './visit.ts';

const expect = expectSoon.configure({ timeout: 60_000 });

const CONFIG = `import tilde from 'tilde-console/vite';
export default { plugins: [tilde()] };`;
const HEAD = '<!doctype html><title>New game</title><link rel="icon" href="data:,"><h1></h1>';
const GAME = `
const speed = con.cvar('speed', 4 /* not 4.5 */, { min: 0, max: 40, pinned: true });
const show = () => (document.querySelector('h1').textContent = 'Speed ' + speed.value);
speed.subscribe(show);
show();
sessionStorage.loads = Number(sessionStorage.loads ?? 0) + 1;
con.log.info('Loaded as number ' + sessionStorage.loads);
`;
const MAIN = `import { createConsole, mountConsole } from 'tilde-console/standalone';
const con = createConsole();
mountConsole(con);${GAME}`;

const inGame = (path = '') => inProjects(join('new-game', path));
const asUser = () => ({ cwd: inGame(), env: { ...process.env, ...USERS_ENV, NO_COLOR: '1' } });
const npxTilde = (words: string) => promisify(exec)(`npx --no-install tilde ${words}`, asUser());
const running = new Set<ChildProcess>();

/** Starts an installed command that stays. Not through npx, which would not pass on the signal to stop. */
function start(bin: string, ...words: string[]) {
  const child = spawn(inProjects(`node_modules/.bin/${bin}`), words, asUser());
  let printed = '';
  child.stdout.setEncoding('utf8').on('data', (text: string) => {
    printed += text;
  });
  child.stderr.pipe(process.stderr);
  running.add(child);
  child.on('exit', () => running.delete(child));
  return {
    input: child.stdin,
    async prints(pattern: RegExp): Promise<string> {
      await expect.poll(() => printed).toMatch(pattern);
      return pattern.exec(printed)![0];
    },
  };
}

const stopAll = () => Promise.all([...running].map((child) => child.kill() && once(child, 'exit')));

/** `work` is done while the dashboard and `tilde log --follow` are attached, and before a reload. */
async function driveGame(page: Page, link: string, work?: () => Promise<void>) {
  const follower = start('tilde', 'log', '--follow');
  await follower.prints(/Loaded as number 1/);
  await npxTilde('run "speed 9"');
  await expect(page.locator('h1')).toHaveText('Speed 9');
  const dashboard = await page.context().newPage();
  await dashboard.goto(link);
  await expect(dashboard.getByRole('log')).toContainText('Loaded as number 1');
  await work?.();

  const next = `Loaded as number ${(await page.evaluate<number>('+sessionStorage.loads')) + 1}`;
  await page.reload();
  await follower.prints(new RegExp(next));
  await expect(dashboard.getByRole('log')).toContainText(next);
  await submit(dashboard, 'speed 12');
  await expect(page.locator('h1')).toHaveText('Speed 12');
  await follower.prints(/\] speed 12/);
}

async function save(page: Page) {
  await page.getByRole('button', { name: 'Save 1' }).click();
  await expect(page.getByRole('group', { name: 'Save to source' })).toContainText('main.js:4');
  expect(readFileSync(inGame('main.js'), 'utf8')).toBe(MAIN);
  // Vite reloads the page, as for any edit.
  await Promise.all([
    page.waitForEvent('load'),
    page.getByRole('button', { name: 'Write' }).click(),
  ]);
  expect(readFileSync(inGame('main.js'), 'utf8')).toBe(MAIN.replace("'speed', 4", "'speed', 9"));
  await expect(page.locator('h1')).toHaveText('Speed 9');
}

/** The SDK is bundled, and the project has not installed it. */
async function askMcp() {
  const { input, prints } = start('tilde', 'mcp');
  const send = (message: object) =>
    input.write(`${JSON.stringify({ jsonrpc: '2.0', ...message })}\n`);
  const clientInfo = { name: 'check', version: '1' };
  const greeting = { protocolVersion: '2025-06-18', capabilities: {}, clientInfo };
  send({ id: 1, method: 'initialize', params: greeting });
  await prints(/"serverInfo"/);
  send({ method: 'notifications/initialized' });
  send({
    id: 2,
    method: 'tools/call',
    params: { name: 'run', arguments: { statements: 'speed' } },
  });
  await prints(/"value":12/);
}

async function checkPlugin() {
  writeFileSync(inGame('vite.config.js'), CONFIG);
  writeFileSync(inGame('index.html'), `${HEAD}<script type="module" src="/main.js"></script>`);
  writeFileSync(inGame('main.js'), MAIN);
  const vite = start('vite', '--host', '127.0.0.1', '--port', '0');
  const link = await vite.prints(/http\S+#token=\w+(?=\s)/);
  await visit(new URL(link).origin, async (page) => {
    await driveGame(page, link, () => save(page));
    await askMcp();
  });
}

async function checkServe() {
  const relay = start('tilde', 'serve', '--port', '0');
  const tag = await relay.prints(/<script.*<\/script>/);
  const link = await relay.prints(/http\S+#token=\w+/);
  cpSync(inProjects('node_modules/tilde-console/dist/tilde.js'), inGame('tilde.js'));
  writeFileSync(
    inGame('tag.html'),
    `${HEAD}<script src="tilde.js" data-mount></script>${tag}<script>const { con } = Tilde;${GAME}</script>`,
  );
  await visit(pathToFileURL(inGame('tag.html')).href, (page) => driveGame(page, link));
}

export async function checkDevServer() {
  await checkPlugin().finally(stopAll);
  await checkServe().finally(stopAll);
}
