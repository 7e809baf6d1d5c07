import { expect, test } from './fixtures.js';

test.use({ viewport: { width: 390, height: 700 }, hasTouch: true, isMobile: true });

async function start(page, ui, props) {
  const panels = ['Quests', 'Inventory', 'Network'].map((id) => ({ id, title: id, content: id }));
  await ui.open({ defaultOpen: true, panels, ...props });
  await page.evaluate(() => {
    for (let index = 0; index < 100; index++) con.log.info(`line ${index}`);
    con.log.write({ text: 'Map failed', level: 'error', channel: 'net' });
  });
  await expect(ui.log).toContainText('Map failed');
}

/** How many lines are wholly in sight, and how many rows of controls are above and below them. */
const measure = (ui) =>
  ui.part('window').evaluate((frame) => {
    const boxes = (selector) =>
      [...frame.querySelectorAll(selector)]
        .map((element) => element.getBoundingClientRect())
        .filter(({ height, bottom }) => height > 0 && bottom <= visualViewport.height);
    const log = frame.querySelector('[role=log]').getBoundingClientRect();
    const rows = [...new Set(boxes('button, input').map(({ top }) => Math.round(top)))];
    return {
      lines: boxes('.tilde-line').filter(
        ({ top, bottom }) => top >= log.top && bottom <= log.bottom,
      ).length,
      rows: [
        rows.filter((top) => top < log.top).length,
        rows.filter((top) => top >= log.bottom).length,
      ],
    };
  });

async function expectLines(ui, least) {
  await expect.poll(async () => (await measure(ui)).rows).toEqual([1, 1]);
  await expect.poll(async () => (await measure(ui)).lines).toBeGreaterThanOrEqual(least);
}

const leaveAboveKeyboard = (page, height) =>
  page.evaluate((value) => {
    Object.defineProperty(visualViewport, 'height', { value, configurable: true });
    visualViewport.dispatchEvent(new Event('resize'));
  }, height);

for (const mode of ['floating', 'dropdown'])
  test(`${mode}: the log has all but two rows, either way up and over a keyboard`, async ({
    page,
    ui,
  }) => {
    await start(page, ui, { mode });
    await expectLines(ui, 30);
    await ui.prompt.tap();
    await page.setViewportSize({ width: 700, height: 390 });
    await expectLines(ui, 15);
    await leaveAboveKeyboard(page, 170);
    await expectLines(ui, 4);
    await expect(ui.prompt).toBeFocused();
  });

test('it keeps clear of a notch, and of the home bar until the keyboard covers that', async ({
  page,
  ui,
  context,
}) => {
  await start(page, ui);
  const cdp = await context.newCDPSession(page);
  await cdp.send('Emulation.setSafeAreaInsetsOverride', { insets: { top: 47, bottom: 34 } });
  await expect(ui.part('window')).toHaveCSS('padding', '47px 0px 34px');
  expect((await ui.button('Close').boundingBox()).y).toBeGreaterThanOrEqual(47);
  await leaveAboveKeyboard(page, 380);
  await expect(ui.part('window')).toHaveCSS('padding', '47px 0px 0px');
});

test('all that the filter bar offers is behind three buttons', async ({ page, ui, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await start(page, ui);
  await expect(ui.part('error-count')).toHaveText('1');
  await ui.part('error-count').tap();
  await page.getByRole('checkbox', { name: 'net' }).tap();
  await expect(ui.log).not.toContainText('Map failed');
  await page.getByRole('checkbox', { name: 'net' }).tap();
  await ui.button('info 100').tap();
  await expect(ui.log).not.toContainText('line');

  await ui.button('Options').tap();
  await ui.button('Copy').tap();
  await expect
    .poll(() => page.evaluate(() => navigator.clipboard.readText()))
    .toMatch(/^[^\n]*Map failed$/);
  await ui.part('error-count').tap();
  await ui.button('info 100').tap();

  await page.getByRole('tab', { name: 'Network' }).tap();
  await expect(page.getByRole('tab', { name: 'Network' })).toBeInViewport({ ratio: 0.9 });
  await ui.button('Search').tap();
  await expect(ui.filter).toBeFocused();
  await page.keyboard.type('failed');
  await expect(ui.part('match-count')).toHaveText('1 of 101');
  expect((await measure(ui)).rows).toEqual([1, 1]);
  await ui.button('Search').tap();
  await expectLines(ui, 30);

  await ui.button('Options').tap();
  await page.getByLabel('Covers').selectOption('bottom half');
  await expect
    .poll(() => ui.part('window').boundingBox())
    .toEqual({ x: 0, y: 350, width: 390, height: 350 });
  await ui.button('Clear').tap();
  await expect(ui.part('error-count')).toHaveText('0');
});

test('no field makes iOS zoom, and Tweaks leaves the opener free beside an error', async ({
  page,
  ui,
}) => {
  await start(page, ui);
  await ui.run('pin cl_name; pin cl_tint; pin sv_gamemode');
  await ui.button('Close').tap();
  await page.evaluate(() => void con.log.error('Again'));
  await expect(ui.part('badge')).toBeVisible();
  await ui.part('opener').tap();
  await page.getByRole('tab', { name: 'Cvars' }).tap();
  await ui.button('Options').tap();
  const fields = page.locator('.tilde :is(input:not([type=checkbox], [type=color]), select)');
  const sizes = await fields.evaluateAll((all) =>
    all.map((field) => getComputedStyle(field).fontSize),
  );
  expect(new Set(sizes)).toEqual(new Set(['16px']));
});

test('Tweaks, the stats, the notices and the opener lie clear of each other', async ({
  page,
  ui,
}) => {
  await start(page, ui);
  await page.evaluate(() => void tools.addStats(con, { show: 'timers', hitch: Infinity }));
  await ui.run('con_notifytime 60; pin cl_name; pin cl_tint');
  await ui.button('Close').tap();
  await page.evaluate(() => void con.log.error('Again'));
  const parts = [
    page.getByRole('dialog', { name: 'Tweaks' }),
    page.getByRole('group', { name: 'Stats' }),
    ui.part('notice').last(),
    ui.part('opener'),
  ];
  const overlap = (a, b) =>
    a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
  for (const part of parts) await expect(part).toBeInViewport({ ratio: 1 });
  await expect
    .poll(async () => {
      const boxes = await Promise.all(parts.map((part) => part.boundingBox()));
      return boxes.filter((box) => boxes.some((other) => other !== box && overlap(box, other)));
    })
    .toEqual([]);
});
