import { mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createServer } from 'vite';
import { root } from '../../../scripts/tools.js';
import { expect, test as base } from './fixtures.js';

const MAKE_CONSOLE = `import { createConsole } from 'tilde-console/core';
  export const con = createConsole();`;

const test = base.extend({
  /** Serves a project of the built package from a Vite dev server. Its `game.js` takes hot updates. */
  async project({ page }, provide) {
    const folder = realpathSync(mkdtempSync(join(tmpdir(), 'tilde-hot-')));
    const game = join(folder, 'game.js');
    let server;
    let edition = 1;
    const hasRun = () => page.waitForFunction((now) => window.editions?.at(-1) === now, edition);

    async function serve(source) {
      const html = '<link rel="icon" href="data:,"><script type="module" src="/game.js"></script>';
      writeFileSync(join(folder, 'index.html'), html);
      writeFileSync(join(folder, 'con.js'), MAKE_CONSOLE);
      writeFileSync(
        game,
        `const EDITION = 1;
        window.calls ??= [];
        ${source}
        window.con = con;
        (window.editions ??= []).push(EDITION);
        import.meta.hot.accept();`,
      );
      server = await createServer({
        root: folder,
        configFile: false,
        logLevel: 'error',
        resolve: { alias: { 'tilde-console': join(root, 'dist') } },
        server: { host: '127.0.0.1', port: 0, fs: { allow: [folder, root] } },
      });
      await server.listen();
      const connected = page.waitForEvent('console', (line) => line.text() === '[vite] connected.');
      await page.goto(server.resolvedUrls.local[0]);
      await connected;
      await hasRun();
    }

    async function edit() {
      // Vite's watcher drops a change that comes within 50 ms of the last.
      await page.waitForTimeout(200);
      edition++;
      writeFileSync(game, readFileSync(game, 'utf8').replace(/\d+/, edition));
      await hasRun();
      // A whole reload would have emptied the list.
      expect(await page.evaluate(() => editions.length)).toBe(edition);
    }

    await provide({ serve, edit });
    await page.close();
    await server?.close();
    rmSync(folder, { recursive: true });
  },
});

const IMPORTS = {
  root: `import { mountConsole } from 'tilde-console'; import 'tilde-console/styles.css';`,
  standalone: `import { mountConsole } from 'tilde-console/standalone';`,
  lazy: `import { mountConsole } from 'tilde-console/lazy';`,
};

test('a keyed scope keeps tuned values, and runs the newest onChange only', async ({
  page,
  ui,
  project,
}) => {
  await project.serve(`${IMPORTS.standalone}
    import { con } from './con.js';
    const scope = con.scope('game');
    scope.cvar('speed', 320, { pinned: true, onChange: (speed) => calls.push([EDITION, speed]) });
    mountConsole(con);`);
  await ui.run('speed 400');
  await project.edit();
  await project.edit();
  expect(await ui.value('speed')).toBe('400');
  await page.evaluate(() => (calls.length = 0));
  await ui.run('speed 500');
  expect(await page.evaluate(() => calls)).toEqual([[3, 500]]);
  await expect(ui.part('tweaks')).toHaveCount(1);
});

for (const [entry, imports] of Object.entries(IMPORTS))
  test(`${entry}: a module that makes and mounts its console leaves only the newest`, async ({
    page,
    ui,
    project,
  }) => {
    const sheets = () => page.evaluate(() => document.adoptedStyleSheets.length);
    await project.serve(`${imports}
      ${MAKE_CONSOLE}
      con.command('jump', { run: () => void calls.push(EDITION) });
      con.execute('bind j jump');
      mountConsole(con);`);
    await ui.press('Backquote');
    await expect(ui.prompt).toBeFocused();
    const sheetsAtFirst = await sheets();
    await project.edit();
    await project.edit();
    await ui.press('j', 'Backquote');
    await expect(ui.prompt).toBeFocused();
    await ui.submit('jump');
    expect(await page.evaluate(() => calls)).toEqual([3, 3]);
    await expect(page.locator('.tilde-layer')).toHaveCount(1);
    expect(await sheets()).toBe(sheetsAtFirst);
  });

test('a module that writes its container again leaves only the newest', async ({
  page,
  ui,
  project,
}) => {
  await project.serve(`${IMPORTS.lazy}
    ${MAKE_CONSOLE}
    con.command('jump', { run: () => void calls.push(EDITION) });
    con.execute('bind j jump');
    document.body.innerHTML = '<div id="console"></div>';
    mountConsole(con, { container: document.getElementById('console') });`);
  await project.edit();
  await ui.press('j');
  expect(await page.evaluate(() => calls)).toEqual([2]);
});

test('consoles with other containers or keys stay, and a replaced one unmounts nothing', async ({
  page,
  ui,
}) => {
  await ui.open(null);
  await page.evaluate(() => {
    const mount = (props) => ui.mountConsole(core.createConsole(), props);
    const unmountReplaced = mount();
    mount({ toggleKeys: ['F2'] });
    mount({ container: document.getElementById('root') });
    mount({ mode: 'inline' });
    mount({ toggleKeys: ['Backquote'], mode: 'dropdown' });
    unmountReplaced();
  });
  await expect(page.locator('.tilde-layer')).toHaveCount(4);
});

test('different inline consoles share a container, and one that is mounted again stands once', async ({
  page,
  ui,
}) => {
  await ui.open(null);
  await page.evaluate(() => {
    const [first, second] = [core.createConsole(), core.createConsole()];
    for (const con of [first, second, first]) ui.mountConsole(con, { mode: 'inline' });
  });
  await expect(ui.prompt).toHaveCount(2);
});
