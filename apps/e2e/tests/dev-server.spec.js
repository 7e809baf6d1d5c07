import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { createLogger, createServer } from 'vite';
import { root } from '../../../scripts/tools.js';
import { expect, test as base } from './fixtures.js';

const TITLE = '<img src=x> Arena';
const HEAD = `<title>${TITLE}</title><link rel="icon" href="data:,">`;

const test = base.extend({
  /** A project that has the built package installed, so that Vite's optimizer bundles it. */
  async project({ context }, provide) {
    const folder = realpathSync(mkdtempSync(join(tmpdir(), 'tilde-dev-')));
    const installed = join(folder, 'node_modules/tilde-console');
    mkdirSync(installed, { recursive: true });
    for (const name of ['dist', 'package.json'])
      cpSync(join(root, name), join(installed, name), { recursive: true });
    for (const name of ['valibot', 'vite'])
      symlinkSync(join(root, 'node_modules', name), join(folder, 'node_modules', name));
    const closers = [];

    async function serve(files) {
      const html = `<head>${HEAD}</head><script type="module" src="/main.js"></script>`;
      for (const [name, text] of Object.entries({ 'index.html': html, ...files }))
        writeFileSync(join(folder, name), text);
      const { default: tilde } = await import(pathToFileURL(join(installed, 'dist/vite.js')));
      const printed = [];
      const server = await createServer({
        root: folder,
        base: '/play/',
        configFile: false,
        customLogger: { ...createLogger('error'), info: (line) => printed.push(line) },
        plugins: [tilde()],
        server: { host: '127.0.0.1', port: 0 },
      });
      closers.push(() => server.close());
      await server.listen();
      server.printUrls();
      const link = /http\S+#token=\w+/.exec(printed.join('\n'))[0];
      return { server, link, url: server.resolvedUrls.local[0] };
    }

    function edit(name, change) {
      const file = join(folder, name);
      writeFileSync(file, change(readFileSync(file, 'utf8')));
    }

    await provide({ folder, serve, edit, onEnd: (close) => closers.push(close) });
    for (const page of context.pages()) await page.close();
    for (const close of closers) await close();
    rmSync(folder, { recursive: true, maxRetries: 5 });
  },
});

async function openGame(page, url) {
  const connected = page.waitForEvent('console', (line) => line.text() === '[vite] connected.');
  await page.goto(url);
  await connected;
  await page.waitForFunction(() => window.con);
}

async function openDashboard(context, link) {
  const page = await context.newPage();
  await page.goto(link);
  const prompt = page.getByRole('combobox', { name: 'Command' });
  return {
    page,
    games: page.getByRole('navigation', { name: 'Games' }).getByRole('button'),
    async submit(line) {
      await prompt.fill(line);
      await prompt.press('Enter');
    },
  };
}

/** `undefined` while the page is between two loads. */
const read = (page, expression) => () => page.evaluate(expression).catch(() => undefined);

/** A page that polls a server which has stopped is told so by the browser. */
function excuseRefusedConnections(problems) {
  const others = problems.filter(
    (text) => !/ERR_(CONNECTION|EMPTY|SOCKET)|WebSocket conn/.test(text),
  );
  problems.splice(0, Infinity, ...others);
}

test('an edit replaces what a module registered, and keeps the tuned values', async ({
  page,
  ui,
  project,
}) => {
  const { url, link } = await project.serve({
    'con.js': `import { createConsole, getDefaultConsole } from 'tilde-console/core';
      export const con = getDefaultConsole();
      export const gravity = con.cvar('gravity', 800);`,
    'main.js': `import { mountConsole } from 'tilde-console/lazy';
      import { con } from './con.js';
      import './player.js';
      import './own.js';
      mountConsole(con);
      window.con = con;`,
    'player.js': `import { addObjects, addStats } from 'tilde-console/tools';
      import { con, gravity } from './con.js';
      import './extra.js'; // once
      const EDITION = 1;
      const note = (what) => () => void window.calls?.push(what + EDITION);
      con.cvar('speed', 320, { pinned: true, onChange: note('change') });
      con.exposeAll('fog_', { depth: 1 });
      gravity.subscribe(note('gravity'));
      await new Promise((resolve) => setTimeout(resolve)).then(() => con.cvar('later' + EDITION, 0));
      con.on('visibility', note('shown'));
      con.command('jump', { run() {} }); // once
      con.watch('height', () => 1); // once
      addStats(con); addObjects(con, { thing: {} }); // once
      (window.editions ??= []).push(EDITION);
      import.meta.hot.accept();`,
    'extra.js': `import { con } from './con.js'; con.cvar('extra', 0);`,
    'own.js': `import { createConsole } from 'tilde-console/standalone';
      window.own = createConsole({ storageKey: 'editor' });
      window.zoom = own.cvar('zoom', 1).value;
      import.meta.hot.accept();`,
  });
  const names = () =>
    page.evaluate(() => [
      ...['jump', 'stat', 'obj', 'extra', 'later1', 'gravity'].filter((name) => con.find(name)),
      ...con.watches().map(({ name }) => name),
    ]);
  await openGame(page, url);
  await ui.run('speed 400; fog_depth 5');
  await page.evaluate(() => own.execute('zoom 3'));
  expect(await names()).toEqual(['jump', 'stat', 'obj', 'extra', 'later1', 'gravity', 'height']);

  project.edit('player.js', (text) => text.replace('= 1', '= 2').replace(/.*once$/gm, ''));
  await expect.poll(read(page, 'editions')).toEqual([1, 2]);
  await expect.poll(names).toEqual(['later1', 'gravity']);
  expect([await ui.value('speed'), await ui.value('fog_depth')]).toEqual(['400', '5']);
  await page.evaluate('window.calls = []');
  await ui.run('speed 500; gravity 1; hideconsole');
  expect(await page.evaluate('calls')).toEqual(['change2', 'gravity2', 'shown2']);
  await expect(page.getByRole('spinbutton', { name: 'speed' })).toHaveCount(1);

  // A module that makes its own console.
  const list = async () => {
    const [address, token] = link.split('#token=');
    const answer = await fetch(`${address}games`, {
      headers: { authorization: `Bearer ${token}` },
    });
    return (await answer.json()).games.map(({ id, name }) => `${name} ${id}`).sort();
  };
  await expect.poll(list).toHaveLength(2);
  const games = await list();
  project.edit('own.js', (text) => `${text}\n`);
  await expect.poll(read(page, 'zoom')).toBe(3);
  await expect.poll(list).toEqual(games);

  // A module that takes no hot update reloads the page.
  project.edit('main.js', (text) => `${text}\n`);
  await expect.poll(read(page, 'window.con && editions')).toEqual([2]);
  expect([await ui.value('speed'), await page.evaluate('zoom')]).toEqual(['500', 3]);
  await expect.poll(list).toEqual(games);
  await openGame(page, url);
  expect(await ui.value('speed')).toBe('320');
});

test('tuned values outlast a console that its module disposes of before an update', async ({
  page,
  ui,
  project,
}) => {
  const { url } = await project.serve({
    'main.js': `import { createConsole } from 'tilde-console/core';
      const con = createConsole();
      window.seen = { edition: 1, zoom: con.cvar('zoom', 1).value };
      window.con = con;
      import.meta.hot.dispose(() => con.dispose());
      import.meta.hot.accept();`,
  });
  await openGame(page, url);
  await ui.run('zoom 3');
  project.edit('main.js', (text) => text.replace('edition: 1', 'edition: 2'));
  await expect.poll(read(page, 'seen')).toEqual({ edition: 2, zoom: 3 });
});

test('the dashboard lists each tab, and drives it through reloads and a restart', async ({
  page,
  context,
  project,
  problems,
}, info) => {
  const { server, url, link } = await project.serve({
    'main.js': `import { createConsole } from 'tilde-console/standalone';
      import { connectConsole } from 'tilde-console/remote';
      import { addObjects, addStats } from 'tilde-console/tools';
      const con = createConsole();
      window.speed = con.cvar('speed', 3, { min: 0, max: 10, pinned: true, group: 'Player' });
      addStats(con);
      addObjects(con, { player: { hp: 5 } });
      con.log.info('<b>Loaded</b>');
      connectConsole(new MessageChannel().port1);
      createConsole({ relay: false });
      window.con = con;`,
  });
  const address = link.split('#')[0];
  const stranger = await openDashboard(context, address);
  await expect(stranger.page.getByRole('status')).toContainText('not paired');
  await stranger.page.goto(link);
  await expect(stranger.page.getByRole('status')).toContainText('No game is open');
  expect(stranger.page.url()).toBe(address);
  await stranger.page.close();

  const dashboard = await openDashboard(context, address);
  await openGame(page, url);
  await expect(dashboard.games).toContainText([TITLE]);
  await expect(dashboard.page.getByRole('log')).toContainText('<b>Loaded</b>');
  await dashboard.page.getByRole('slider', { name: 'speed' }).press('End');
  await expect.poll(read(page, 'speed.value')).toBe(10);

  // The game's code shares the origin, and even in a paired browser it gets no further.
  const opened = context.waitForEvent('page');
  const found = await page.evaluate(async (path) => {
    const html = await (await fetch(path)).text();
    const popup = open(path);
    while (!popup.closed) await new Promise((resolve) => setTimeout(resolve, 50));
    return html + JSON.stringify([document.cookie, localStorage, sessionStorage]);
  }, address);
  expect(found).toContain('data-pass=""');
  expect(found).not.toContain(link.split('=')[1]);
  await (await opened).close();

  // It starts with a copy of its opener's session storage, as a duplicated tab does.
  const [second] = await Promise.all([
    page.waitForEvent('popup'),
    page.evaluate('void open(location)'),
  ]);
  await expect(dashboard.games).toHaveCount(2);
  await dashboard.games.last().click();
  await dashboard.submit('speed 7; stat fps');
  await expect.poll(read(second, 'speed.value')).toBe(7);
  expect(await page.evaluate('speed.value')).toBe(10);
  await expect(dashboard.page.getByRole('tab', { name: 'Objects' })).toBeVisible();
  await expect(dashboard.page.getByText(/\d+ fps/)).toBeVisible();
  await dashboard.page.screenshot({ path: info.outputPath('wide.png') });

  await second.reload();
  await second.waitForFunction(() => window.con?.log.info('Reloaded') ?? window.con);
  await expect(dashboard.page.getByRole('log')).toContainText('Reloaded');
  await dashboard.page.reload();
  await dashboard.submit('speed 8');
  await expect.poll(read(second, 'speed.value')).toBe(8);
  await dashboard.page.setViewportSize({ width: 390, height: 700 });
  await dashboard.page.getByRole('button', { name: 'Tweaks', exact: true }).click();
  await expect(dashboard.page.getByRole('slider', { name: 'speed' })).toBeInViewport({ ratio: 1 });
  await dashboard.page.screenshot({ path: info.outputPath('phone.png') });
  expect(problems).toEqual([]);

  await page.close();
  server.config.inlineConfig.server.port = Number(new URL(url).port);
  await Promise.all([second.waitForEvent('load'), server.restart()]);
  await second.waitForFunction(() => window.con?.log.info('Restarted') ?? window.con);
  expect(await second.evaluate('speed.value')).toBe(8);
  await dashboard.page.getByRole('button', { name: 'Tweaks', exact: true }).click();
  await expect(dashboard.page.getByRole('log')).toContainText('Restarted', { timeout: 60_000 });
  await expect(dashboard.games).toHaveCount(1);
  await dashboard.page.close();
  excuseRefusedConnections(problems);
});

test('the tag that tilde serve prints joins a page that is opened as a file', async ({
  page,
  context,
  project,
}) => {
  const command = ['node_modules/tilde-console/dist/cli.js', 'serve', '--port', '0'];
  const relay = spawn(process.execPath, command, { cwd: project.folder });
  project.onEnd(() => relay.kill() && once(relay, 'exit'));
  let printed = '';
  relay.stdout.on('data', (data) => (printed += data));
  await expect.poll(() => printed, { timeout: 60_000 }).toContain('joinRelay(');
  const file = join(project.folder, 'index.html');
  writeFileSync(
    file,
    `${HEAD}<script src="node_modules/tilde-console/dist/tilde.js" data-mount></script>
    ${/<script.*script>/.exec(printed)[0]}
    <script>window.speed = Tilde.con.cvar('speed', 3); Tilde.createConsole({ storageKey: 'hud' });</script>`,
  );
  await page.goto(pathToFileURL(file).href);
  const dashboard = await openDashboard(context, /http\S+#token=\w+/.exec(printed)[0]);
  await expect(dashboard.games).toHaveCount(2, { timeout: 60_000 });
  await dashboard.games.filter({ hasNotText: '(hud)' }).click();
  await dashboard.submit('speed 9');
  await expect.poll(read(page, 'speed.value')).toBe(9);
});
