// The files that a game without a bundler gets: dist/tilde.js and dist/standalone.js.
import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { expect, test } from './fixtures.js';

const dist = (name) => new URL(`../../../dist/${name}`, import.meta.url);

const TAG = '<script src="tilde.js" data-mount></script>';
const POLICY = `<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src file:">`;
const TEXT_COLOUR = 'rgb(255, 255, 255)';

/** Runs as the script after the tag. */
function game() {
  Tilde.con.cvar('speed', 3, { min: 0, max: 10 });
  console.log('from the game');
  window.heard = [];
  addEventListener('keydown', ({ key }) => heard.push(key), { capture: true });
}

/** Opens a `file:` page that has tilde.js and game.js beside it. */
async function openFile(page, { head = '', body = '' }) {
  const at = (name) => test.info().outputPath(name);
  copyFileSync(dist('tilde.js'), at('tilde.js'));
  writeFileSync(at('game.js'), `(${game})()`);
  writeFileSync(at('index.html'), `<!doctype html><head>${head}</head><body>${body}</body>`);
  await page.goto(pathToFileURL(at('index.html')).href);
}

const GAME = '<script src="game.js"></script>';
const deferred = (html) => html.replaceAll('<script', '<script defer');

for (const [place, markup] of Object.entries({
  'in the body, before an inline script': { body: `${TAG}<script>(${game})()</script>` },
  'in the head': { head: TAG + GAME },
  deferred: { head: deferred(TAG + GAME) },
  twice: { head: TAG + GAME, body: TAG },
  'under a strict policy': { head: POLICY, body: TAG + GAME },
}))
  test(`the tag is a whole installation: ${place}`, async ({ page, ui }) => {
    await openFile(page, markup);
    await ui.press('Backquote');
    await ui.submit('speed 5');
    await expect(ui.part('window')).toHaveCount(1);
    await expect(ui.part('window')).toHaveCSS('color', TEXT_COLOUR);
    await expect(ui.log.getByText('from the game')).toHaveCount(1);
    expect(await page.evaluate(() => [Tilde.con.find('speed').value, heard])).toEqual(['5', []]);
    await ui.press('Backquote', 'w');
    expect(await page.evaluate(() => heard)).toEqual(['w']);
  });

test("a torn-off Cvars tab has the game's names as soon as the page has loaded", async ({
  page,
  ui,
}) => {
  const saved = JSON.stringify({ version: 1, layout: { tornOff: ['cvars'] } });
  // The tab's own polling is stopped.
  const before = `<script>localStorage.tilde = '${saved}'; setInterval = () => 0</script>`;
  await openFile(page, { body: before + TAG + GAME });
  await expect(ui.part('cvars')).toContainText('speed');
});

test("mounting again takes the place of the tag's console, and of its styles", async ({
  page,
  ui,
}) => {
  await openFile(page, { head: TAG });
  await page.evaluate(() => void Tilde.mountConsole(Tilde.con, { defaultOpen: true }));
  await expect(ui.prompt).toBeVisible();
  await expect(page.locator('.tilde-layer')).toHaveCount(1);
  expect(await page.evaluate(() => document.adoptedStyleSheets.length)).toBe(1);
});

test('the icons are right on a page that is not in UTF-8', async ({ page, ui }) => {
  await openFile(page, { head: '<meta charset="windows-1252">', body: TAG });
  await ui.press('Backquote');
  await expect(ui.button('Close')).toHaveText('✕');
});

test('`script` runs JavaScript', async ({ page }) => {
  await openFile(page, { body: TAG });
  const { output } = await page.evaluate(() => Tilde.con.execute('script 6 * 7'));
  expect(String(output)).toContain('42');
});

test('under a strict policy `script` says why it fails', async ({ page, ui }) => {
  await openFile(page, { head: POLICY, body: TAG });
  await ui.press('Backquote');
  await ui.submit('script 6 * 7');
  await expect(ui.log).toContainText(/Content Security Policy.*unsafe-eval/);
});

test('under a strict policy the styles reach Tweaks, a torn-off tab and a pop-out', async ({
  page,
  ui,
}) => {
  await openFile(page, { head: POLICY, body: TAG + GAME });
  await page.evaluate(() => void Tilde.con.cvar('fog', true, { pinned: true }));
  await ui.press('Backquote');
  await page.getByRole('tab', { name: 'Cvars' }).click();
  await ui.button('Tear off this tab').click();
  for (const name of ['Tweaks', 'Cvars'])
    await expect(page.getByRole('dialog', { name })).toHaveCSS('color', TEXT_COLOUR);
  const [popup] = await Promise.all([page.waitForEvent('popup'), ui.button('Pop out').click()]);
  await expect(popup.locator('[data-tilde=window]')).toHaveCSS('color', TEXT_COLOUR);
});

test('a click on the console does not reach the fullscreen game that it has moved into', async ({
  page,
  ui,
}) => {
  await openFile(page, { body: `${TAG}<div id="stage">The game</div>` });
  await page.evaluate(async () => {
    window.clicks = 0;
    stage.addEventListener('click', () => clicks++);
    await stage.requestFullscreen();
  });
  await ui.press('Backquote');
  await page.locator('#stage').getByRole('tab', { name: 'Cvars' }).click();
  expect(await page.evaluate(() => clicks)).toBe(0);
});

test('data-network adds failed requests to what the tag captures', async ({ page, problems }) => {
  await openFile(page, { body: TAG.replace('data-mount', 'data-mount data-network') });
  const log = await page.evaluate(async () => {
    await fetch('missing.json').catch(() => {});
    return Tilde.con.log.text();
  });
  expect(log).toMatch(/net: GET .*missing\.json failed/);
  await expect.poll(() => problems).not.toEqual([]);
  await page.close();
  problems.length = 0;
});

test('without data-mount the tag only defines the global, which can serve a console', async ({
  page,
}) => {
  await openFile(page, { body: '<script src="tilde.js"></script>' });
  const found = await page.evaluate(() => [
    Tilde.con,
    document.querySelector('.tilde-home'),
    Tilde.serveConsole(Tilde.createConsole(), new MessageChannel().port1).peers,
  ]);
  expect(found).toEqual([undefined, null, []]);
});

test('each file keeps the licences of what it bundles', () => {
  for (const file of ['tilde.js', 'standalone.js']) {
    const [comment] = readFileSync(dist(file), 'utf8').split('*/');
    for (const name of ['tilde-console', 'preact', 'zustand', 'clsx'])
      expect(comment).toMatch(new RegExp(`${name} \\d[^]*?Copyright`));
  }
});

test.describe('the standalone module', () => {
  test.beforeEach(async ({ page }) => {
    await page.route(process.env.DIST_URL, (route) =>
      route.fulfill({
        contentType: 'text/html',
        headers: { 'Content-Security-Policy': "default-src 'none'; script-src 'self'" },
        body: '<!doctype html><div id="host"></div>',
      }),
    );
    await page.goto(process.env.DIST_URL);
    await page.evaluate(async () => {
      window.standalone = await import(`${location.origin}/standalone.js`);
      window.con = standalone.createConsole();
    });
  });

  test('shares the one copy of core', async ({ page }) => {
    const isShared = await page.evaluate(async () => {
      const core = await import(`${location.origin}/core.js`);
      return core.getDefaultConsole() === standalone.getDefaultConsole();
    });
    expect(isShared).toBe(true);
  });

  test('captures from the line after it mounts to the line before it unmounts', async ({
    page,
  }) => {
    const text = await page.evaluate(() => {
      const unmount = standalone.mountConsole(con, { captureConsole: true });
      console.log('during');
      unmount();
      console.log('after');
      return con.log.text();
    });
    expect([text.includes('during'), text.includes('after')]).toEqual([true, false]);
  });

  test('styles a shadow root, and takes the styles away again', async ({ page, ui }) => {
    await page.evaluate(() => {
      window.container = document.getElementById('host').attachShadow({ mode: 'open' });
      window.unmount = standalone.mountConsole(con, { container, defaultOpen: true });
    });
    await expect(ui.part('window')).toHaveCSS('color', TEXT_COLOUR);
    const left = await page.evaluate(() => {
      unmount();
      return [container.childNodes, container.adoptedStyleSheets, document.adoptedStyleSheets].map(
        ({ length }) => length,
      );
    });
    expect(left).toEqual([0, 0, 0]);
  });

  test('a panel is an element, which keeps its state, or text', async ({ page, ui }) => {
    await page.evaluate(() => {
      const panels = [
        { id: 'notes', title: 'Notes', content: document.createElement('textarea') },
        { id: 'about', title: 'About', content: '<b>1.0</b>' },
      ];
      standalone.mountConsole(con, { panels, defaultOpen: true });
    });
    const notes = page.locator('.tilde-host-panel textarea');
    await page.getByRole('tab', { name: 'Notes' }).click();
    await notes.pressSequentially('kept');
    await page.getByRole('tab', { name: 'About' }).click();
    await expect(page.getByRole('tabpanel')).toHaveText('<b>1.0</b>');
    await page.getByRole('tab', { name: 'Notes' }).click();
    await ui.button('Tear off this tab').click();
    await expect(notes).toHaveValue('kept');
  });

  test('a panel that is neither is refused by name', async ({ page }) => {
    const mounting = page.evaluate(() =>
      standalone.mountConsole(con, { panels: [{ id: 'map', title: 'Map', content: {} }] }),
    );
    await expect(mounting).rejects.toThrow('panel "map" must be a DOM element or text');
    await expect(page.locator('.tilde-home')).toHaveCount(0);
  });
});

test("the tag's console is live over a page that it has frozen", async ({ page, ui }) => {
  const freeze =
    '<script>time = Tilde.addGameTime(Tilde.con, { page: true, paused: true })</script>';
  await openFile(page, { body: TAG + freeze });
  await ui.button('Step').click();
  await expect.poll(() => page.evaluate(() => time.frame)).toBe(1);
  await ui.press('Backquote');
  await ui.submit('after 0.05 con_maxlines');
  await expect(ui.log).toContainText('100000');
});
