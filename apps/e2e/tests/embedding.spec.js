import { expect, needsReact, test } from './fixtures.js';

test.beforeEach(({ ui }) => ui.open(null));

test('two consoles on one page keep apart', async ({ page, ui }) => {
  await page.evaluate(() => {
    ui.mountConsole(core.createConsole({ storageKey: 'other' }), {
      mode: 'inline',
      container: document.getElementById('root'),
    });
    ui.mountConsole(makeConsole(), { mode: 'dropdown' });
  });
  await ui.prompt.fill('echo inline');
  await ui.press('Enter');
  await page.locator('#canvas').click();
  await ui.press('Backquote');
  await ui.submit('echo dropped');
  await expect(ui.log).toHaveText([/^(?!.*dropped).*inline/, /^(?!.*inline).*dropped/]);
});

test('inside a shadow root it is styled, takes keys, and selects and copies', async ({
  page,
  ui,
}) => {
  await page.evaluate(() => {
    const container = document.getElementById('root').attachShadow({ mode: 'open' });
    container.append(document.querySelector('link[rel=stylesheet]'));
    ui.mountConsole(makeConsole(), { container });
  });
  await expect(ui.part('overlay')).toHaveCSS('position', 'absolute');
  await ui.press('Backquote');
  await ui.submit('echo wonderful');
  await ui
    .part('line')
    .last()
    .dblclick({ position: { x: 170, y: 8 } });
  expect(await ui.copy()).toBe('wonderful');
  await ui.press('Backquote');
  await expect(ui.log).toHaveCount(0);
});

test("the page's resets change nothing in it, and its styles change nothing outside", async ({
  page,
  ui,
}) => {
  const rules = await page.evaluate(() => {
    const selectors = (list) =>
      [...list].flatMap((rule) => rule.selectorText ?? (rule.name ? [] : selectors(rule.cssRules)));
    return selectors(document.styleSheets[0].cssRules);
  });
  expect(rules.length).toBeGreaterThan(50);
  expect(
    rules.filter((selector) =>
      selector.split(/,(?![^(]*\))/).some((part) => !part.includes('.tilde')),
    ),
  ).toEqual([]);

  await page.evaluate(() => (setup({ defaultOpen: true }), con.execute('help sv_gravity')));
  await ui.prompt.fill('sv_g');
  const looks = () =>
    ui
      .part('window')
      .evaluate((root) =>
        [root, ...root.querySelectorAll('*')].map((node) =>
          JSON.stringify([node.getBoundingClientRect(), getComputedStyle(node).color]),
        ),
      );
  await ui.frames(20);
  const before = await looks();
  await page.evaluate(() => {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(`* { margin: 3px; padding: 2px; box-sizing: content-box; color: red; line-height: 3 } body { text-align: center; letter-spacing: 2px }
      button, input { width: 100%; font-size: 30px; border: 5px solid } div { display: flex; min-height: 30px } span { display: block }`);
    document.adoptedStyleSheets = [sheet];
  });
  await ui.frames();
  expect(await looks()).toEqual(before);
});

test('a host decides whether it is open, and commands ask it to', async ({ page, ui }) => {
  await page.evaluate(() =>
    setup({
      open: false,
      onOpenChange: (open) => (window.asked = [...(window.asked ?? []), open]),
    }),
  );
  await ui.frames();
  await ui.press('Backquote');
  await ui.frames();
  await ui.run('toggleconsole');
  expect([await page.evaluate(() => asked), await ui.prompt.count()]).toEqual([[true, true], 0]);
});

for (const mode of ['floating', 'inline']) {
  test(`${mode}: server markup hydrates without a warning, though the browser has saved state`, async ({
    page,
    ui,
  }) => {
    needsReact('The builds on Preact mount in a page, and never hydrate.');
    await page.evaluate((how) => {
      const app = (console) =>
        h(React.StrictMode, null, h(ui.DevConsole, { console, mode: how, defaultOpen: true }));
      const root = document.getElementById('root');
      root.innerHTML = trustedTypes
        .createPolicy('test', { createHTML: (html) => html })
        .createHTML(renderToString(app(makeConsole())));
      makeConsole().execute('con_theme light; con_fontsize 15; echo saved');
      hydrateRoot(root, app(con));
    }, mode);
    await expect(ui.log).toContainText('saved');
    await expect(ui.part('window')).toHaveAttribute('data-theme', 'light');
  });
}

test('unmounting leaves no listener, timer or element behind', async ({ page, ui }) => {
  await page.evaluate(() => {
    // React's own listener on the document is added with its first root, and stays for good.
    render(null);
    window.live = new Map();
    const { addEventListener: add, removeEventListener: remove } = EventTarget.prototype;
    const global = (target) => [window, document, visualViewport, undefined].includes(target);
    const listeners = [];
    const same = (target, type, listener, options) => (item) =>
      item.target === target &&
      item.type === type &&
      item.listener === listener &&
      item.capture === !!(options?.capture ?? options === true);
    EventTarget.prototype.addEventListener = function (type, listener, options) {
      if (global(this) && new Error().stack.includes('/assets/'))
        listeners.push({
          target: this,
          type,
          listener,
          capture: !!(options?.capture ?? options === true),
        });
      add.call(this, type, listener, options);
    };
    EventTarget.prototype.removeEventListener = function (type, listener, options) {
      const at = listeners.findIndex(same(this, type, listener, options));
      if (at >= 0) listeners.splice(at, 1);
      remove.call(this, type, listener, options);
    };
    for (const [set, clear] of [
      ['setTimeout', 'clearTimeout'],
      ['setInterval', 'clearInterval'],
      ['requestAnimationFrame', 'cancelAnimationFrame'],
    ]) {
      const [start, stop] = [window[set], window[clear]];
      window[set] = (run, time) => {
        const id = start((now) => (set === 'setInterval' || live.delete(set + id), run(now)), time);
        if (new Error().stack.includes('/assets/')) live.set(set + id, set);
        return id;
      };
      window[clear] = (id) => (live.delete(set + id), stop(id));
    }
    window.leftovers = () => [
      ...listeners.map(({ type }) => type),
      ...live.values(),
      ...[...document.querySelectorAll('[class*=tilde]')].map(({ className }) => className),
    ];
    window.unmount = ui.mountConsole(makeConsole(), { captureConsole: true });
    con.watch('fps', () => 60);
    addLines(500);
  });
  await ui.press('Backquote');
  await ui.log.click();
  await page.getByRole('tab', { name: 'Metrics' }).click();
  await ui.prompt.fill('sv_g');
  await page.getByRole('tab', { name: 'Log' }).click();
  await ui.button('Options').click();
  expect((await page.evaluate(() => leftovers())).length).toBeGreaterThan(10);
  expect(
    await page.evaluate(() => (con.log.warn('last'), con.flush(), unmount(), leftovers())),
  ).toEqual([]);
});

test('a forgotten stylesheet is named in a warning', async ({ page, problems }) => {
  await page.evaluate(
    () => (document.querySelector('link[rel=stylesheet]').remove(), setup({ defaultOpen: true })),
  );
  await expect.poll(() => problems).toEqual([expect.stringContaining('tilde-console/styles.css')]);
  problems.length = 0;
});
