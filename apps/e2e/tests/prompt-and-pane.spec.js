import { expect, test } from './fixtures.js';
import { drag, pointAt } from './pane.js';

test.beforeEach(({ ui }) => ui.open());

async function scrollUp(page, ui) {
  await page.evaluate(() => addLines(300));
  await expect(ui.log).toContainText('line 299 ');
  await ui.log.hover();
  await page.mouse.wheel(0, -1500);
  await expect(ui.part('follow')).toBeVisible();
}

const VIEWS = {
  'a local console': () => {},
  "a host's view whose log does not tell of it": () => {
    const log = Object.create(con.log, { clearedAt: { value: undefined } });
    const view = Object.create(con, { log: { value: log } });
    render(h(ui.DevConsole, { console: view, defaultOpen: true }));
  },
  'a remote console': () => {
    const { port1, port2 } = new MessageChannel();
    remote.serveConsole(con, port1);
    render(h(ui.DevConsole, { console: remote.connectConsole(port2), defaultOpen: true }));
  },
};
for (const [name, show] of Object.entries(VIEWS)) {
  test(`the pane follows again after a clear, in ${name}`, async ({ page, ui }) => {
    await page.evaluate(show);
    await scrollUp(page, ui);
    await page.evaluate(() => (con.log.clear(), addLines(100)));
    await expect(ui.log.getByText('line 399 ')).toBeInViewport();
    await page.evaluate(() => addLines(50));
    await expect(ui.log.getByText('line 449 ')).toBeInViewport();
  });
}

test("a typed line returns to the end, and the game's own does not", async ({ page, ui }) => {
  await scrollUp(page, ui);
  await ui.run('echo game');
  await expect(ui.part('follow')).toContainText('1 new line');
  await ui.submit('echo hi');
  await expect(ui.part('line').last()).toHaveText(/console: hi$/);
  await expect(ui.part('line').last()).toBeInViewport();
});

test('Tab completes the words of a rest argument together', async ({ page, ui }) => {
  await page.evaluate(() => {
    const name = core.t.rest({ complete: () => ['Iron Sword', 'Iron Shield'] });
    con.command('search', { args: { name }, run() {} });
  });
  await page.keyboard.type('search ir');
  await ui.press('Tab');
  await expect(ui.prompt).toHaveValue('search Iron S');
  await ui.press('w', 'Tab');
  await expect(ui.prompt).toHaveValue('search Iron Sword ');
});

test('a completion, a cycle, a recalled line and typing are each undone and redone', async ({
  page,
  ui,
}) => {
  await ui.submit('echo old');
  await page.keyboard.type('key');
  await ui.press('Tab', 'Tab', 'Tab', 'Escape', 'ArrowUp');
  await expect(ui.prompt).toHaveValue('echo old');
  for (const [key, text] of [
    ['Control+z', 'key_listboundkeys'],
    ['Control+z', 'key_'],
    ['Meta+z', 'key'],
    ['Control+z', ''],
    ['Control+z', ''],
    ['Control+Shift+z', 'key'],
    ['Control+y', 'key_'],
    ['x', 'key_x'],
    ['Control+y', 'key_x'],
  ]) {
    await ui.press(key);
    await expect(ui.prompt).toHaveValue(text);
  }
});

for (const width of [1200, 390]) {
  test(`the chosen suggestion shows all its help, ${width} px wide`, async ({ page, ui }) => {
    await page.setViewportSize({ width, height: 680 });
    const helps = [
      'Some help that is a little too long for its column to hold on one line.',
      'Long help. '.repeat(30) + 'End.',
    ];
    await page.evaluate((all) => all.forEach((help, n) => con.cvar(`zz_${n}`, 1, { help })), helps);
    await page.keyboard.type('zz_');
    for (const help of helps) {
      await ui.press('ArrowDown');
      const cell = page.getByRole('option', { selected: true }).getByText(help);
      await expect(cell).toBeInViewport({ ratio: 0.99 });
      expect(await cell.evaluate((box) => box.scrollWidth - box.clientWidth)).toBe(0);
    }
  });
}

test('part of a folded line copies as it shows, and the whole line with its stack', async ({
  page,
  ui,
}) => {
  await page.evaluate(() => (con.log.error('Map failed\n  at load'), con.log.info('next')));
  await expect(ui.log).toContainText('next');
  const word = await pointAt(page, 'failed');
  await drag(page, word, [word[0] + 200, word[1]]);
  expect(await ui.copy()).toBe('failed');
  await drag(page, await pointAt(page, 'next'), word);
  expect(await ui.copy()).toMatch(/^failed\n\[.*\] $/);
  await ui.press('Control+a');
  expect(await ui.copy()).toContain('Map failed\n  at load');
});

test('a fold shows the first text, in whole characters', async ({ page, ui }) => {
  await page.evaluate(() => {
    con.log.clear();
    con.log.error('\nMap failed');
    con.log.error('\r\n \n\x1b[1mBuild\x1b[m failed\n  at a\n');
    con.log.info('x'.repeat(397) + '👩‍🚀!');
  });
  const shown = () => ui.part('line').evaluateAll((rows) => rows.map((row) => row.innerText));
  await expect
    .poll(shown)
    .toEqual([
      expect.stringMatching(/^\[.*\] Map failed$/),
      expect.stringMatching(/^\[.*\] Build failed \(\+1 line\)$/),
      expect.stringMatching(/x \(\+\d characters\)$/),
    ]);
  await drag(page, await pointAt(page, 'Build'), await pointAt(page, 'Build', 5));
  expect(await ui.copy()).toBe('Build');
});

test('dim, inverse and struck text is drawn', async ({ page, ui }) => {
  await page.evaluate(() => con.log.info('\x1b[2mfaint\x1b[22;7mswapped\x1b[27;4;9mstruck'));
  await expect(ui.log.getByText('swapped')).toHaveCSS('background-color', 'rgb(204, 204, 204)');
  await expect(ui.log.getByText('struck')).toHaveCSS(
    'text-decoration-line',
    'underline line-through',
  );
  const muted = await ui
    .part('time')
    .last()
    .evaluate((time) => getComputedStyle(time).color);
  await expect(ui.log.getByText('faint')).toHaveCSS('color', muted);
});
