import AxeBuilder from '@axe-core/playwright';
import { execFile } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { createServer } from 'vite';
import { root } from '../../../scripts/tools.js';
import { expect, test as base } from './fixtures.js';

const dist = join(root, 'dist');

const GAME = `import { createConsole, FCVAR, mountConsole } from 'tilde-console/standalone';

const con = createConsole();
const player = { jump: 560 };
const shown = { group: 'Player', pinned: true };
con.cvar('gravity', 800 /* é */, { min: 0, max: 2000, flags: FCVAR.ARCHIVE, ...shown });
con.cvar("tonemap", 1 as number, { options: { Linear: 1, ACES: 4 }, ...shown });
con.expose('jump', player, 'jump', shown);
mountConsole(con);
Object.assign(window, { con });
`.replaceAll('\n', '\r\n');

const test = base.extend({
  /** A project under a Vite dev server, with the built plugin. */
  async project({ context }, provide) {
    const cwd = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'tilde-save-')));
    const game = join(cwd, 'src/game.ts');
    fs.mkdirSync(join(cwd, 'src'), { recursive: true });
    fs.writeFileSync(game, GAME);
    fs.writeFileSync(
      join(cwd, 'index.html'),
      '<link rel="icon" href="data:,"><script type="module" src="/src/game.ts"></script>',
    );
    const { default: tilde } = await import(pathToFileURL(join(dist, 'vite.js')).href);
    const server = await createServer({
      root: cwd,
      configFile: false,
      logLevel: 'error',
      plugins: [tilde()],
      resolve: { alias: { 'tilde-console': dist } },
      server: { host: '127.0.0.1', port: 0, fs: { allow: [cwd, root] } },
    });
    await server.listen();
    const printed = [];
    server.config.logger.info = (line) => printed.push(line);
    server.printUrls();
    const command = (...words) =>
      promisify(execFile)(process.execPath, [join(dist, 'cli.js'), ...words], { cwd });

    await provide({
      url: server.resolvedUrls.local[0],
      pairingLink: /http\S+#token=\S+/.exec(printed.join('\n'))[0],
      read: () => fs.readFileSync(game, 'utf8'),
      tilde: async (...words) => (await command(...words)).stdout,
    });
    for (const page of context.pages()) await page.close();
    await server.close();
    fs.rmSync(cwd, { recursive: true, maxRetries: 5 });
  },
});

test('Save shows what will change and writes it, for those who have the token', async ({
  page,
  browser,
  context,
  project,
  problems,
  ui,
}, testInfo) => {
  test.slow();
  /** Resolves once the game has loaded anew, and would hear of the next edit. */
  async function loading(cause) {
    const connected = page.waitForEvent('console', (line) => line.text() === '[vite] connected.');
    await cause();
    await connected;
    await expect(ui.part('save')).toBeVisible();
  }
  const review = page.getByRole('group', { name: 'Save to source' });
  await loading(() => page.goto(project.url));

  await test.step('a browser that is not paired is told how to pair', async () => {
    await ui.run('gravity 600');
    await ui.button('Save 1').click();
    await expect(page.getByRole('alert')).toContainText('Open the Tilde link');
    await expect.poll(() => problems).toEqual([expect.stringContaining('401')]);
    problems.length = 0;
  });

  await test.step('the command saves from it all the same', async () => {
    await expect.poll(() => project.tilde('list').catch(String)).toContain(project.url);
    expect(await project.tilde('run', 'save_defaults')).toContain('src/game.ts:6  gravity');
    expect(project.read()).toBe(GAME);
    await loading(async () => {
      expect(await project.tilde('run', 'save_defaults --write')).toContain('Wrote 1 default');
    });
    expect(project.read()).toBe(GAME.replace('800', '600'));
    await expect.poll(() => page.evaluate(() => con.find('gravity').setBy.kind)).toBe('default');
    expect(await page.evaluate(() => con.saveState().cvars)).toEqual({});
  });

  await test.step("and so does the Save of another browser's dashboard", async () => {
    const laptop = await browser.newContext();
    const dashboard = await laptop.newPage();
    const button = (name) => dashboard.getByRole('button', { name, exact: true });
    await dashboard.goto(project.pairingLink);
    await ui.run('gravity 400');
    await button('Save 1').click();
    await loading(() => button('Write').click());
    await expect(dashboard.getByText('Wrote 1 default.')).toBeVisible();
    await expect(button('Save')).toBeVisible();
    await dashboard.screenshot({ path: testInfo.outputPath('dashboard.png') });
    expect(project.read()).toBe(GAME.replace('800', '400'));
    await laptop.close();
  });

  await test.step('once paired, Save writes what it showed', async () => {
    const dashboard = await context.newPage();
    await dashboard.goto(project.pairingLink);
    await page.waitForFunction(() => localStorage.getItem('tilde-dev:pairing'));
    await dashboard.close();

    await ui.run('gravity 250; tonemap ACES; jump 612.5');
    await ui.button('Save 3').click();
    await expect(review.getByRole('listitem')).toHaveText([
      'gravity 400 → 250src/game.ts:6',
      'tonemap 1 → 4 (ACES)src/game.ts:7',
      'Left alone: jump is exposed.src/game.ts:8player.jump = 612.5;',
    ]);
    const axe = new AxeBuilder({ page }).include('[data-window="tweaks"]');
    expect((await axe.disableRules('color-contrast').analyze()).violations).toEqual([]);
    const tweaks = page.locator('[data-window="tweaks"]');
    await tweaks.screenshot({ path: testInfo.outputPath('review.png') });

    await ui.run('gravity 251');
    await loading(() => ui.button('Write').click());
    expect(project.read()).toBe(GAME.replace('800', '250').replace('1 as', '4 as'));
    // What was not written is still tuned.
    await expect(ui.button('Save 2')).toBeVisible();
    expect([await ui.value('gravity'), await ui.value('jump')]).toEqual(['251', '612.5']);
  });
});
