import { expect, test } from './fixtures.js';
import { drag } from './pane.js';

const boxOf = (ui) => ui.part('window').boundingBox();

test('the floating window drags, resizes and collapses, and comes back as it was left', async ({
  page,
  ui,
}) => {
  await ui.open();
  await drag(page, [1160, 421], [660, 321]);
  await drag(page, [300, 35], [400, 135]);
  const box = { x: 140, y: 124, width: 620, height: 297 };
  expect(await boxOf(ui)).toEqual(box);
  await ui.button('Collapse').click();
  await ui.open();
  expect(await boxOf(ui)).toEqual({ ...box, height: 24 });
  await ui.button('Expand').click();
  expect(await boxOf(ui)).toEqual(box);
});

test.describe('by touch', () => {
  test.use({ hasTouch: true });
  test('a second finger on the title neither moves the window nor ends the drag', async ({
    page,
    ui,
  }) => {
    await ui.open();
    await drag(page, [1160, 421], [660, 321]);
    const before = await boxOf(ui);
    const cdp = await page.context().newCDPSession(page);
    async function touch(type, ...touchPoints) {
      await cdp.send('Input.dispatchTouchEvent', { type, touchPoints });
      await ui.frames();
    }
    const first = { id: 0, x: 200, y: 35 };
    const second = { id: 1, x: 400, y: 85 };
    await touch('touchStart', first);
    await touch('touchMove', { ...first, y: 85 });
    await touch('touchStart', { ...first, y: 85 }, second);
    await touch('touchMove', { ...first, y: 85 }, { ...second, x: 450 });
    expect(await boxOf(ui)).toEqual({ ...before, y: before.y + 50 });
    await touch('touchEnd', { ...second, x: 450 });
    await touch('touchMove', { ...first, y: 135 });
    await expect.poll(() => boxOf(ui)).toEqual({ ...before, y: before.y + 100 });
  });
});

test('it docks at an edge, tears off again, and is never off screen', async ({ page, ui }) => {
  await ui.open();
  await drag(page, [300, 35], [1199, 300]);
  expect(await boxOf(ui)).toEqual({ x: 600, y: 0, width: 600, height: 680 });
  await drag(page, [800, 10], [600, 660]);
  await expect(ui.part('window')).toHaveAttribute('data-dock', 'none');
  await page.setViewportSize({ width: 640, height: 300 });
  await expect(ui.part('window')).toBeInViewport({ ratio: 1 });
  await page.evaluate(
    () => (con.layout.set('window', { x: 1e9, y: 'up', width: -5, dock: 7 }), con.flush()),
  );
  await ui.open();
  await expect(ui.part('window')).toBeInViewport({ ratio: 1 });
});

test('it floats again at the size that it had before it was docked', async ({ page, ui }) => {
  await ui.open();
  await drag(page, [300, 35], [1199, 300]);
  await drag(page, [600, 300], [800, 300]);
  await ui.open();
  expect(await boxOf(ui)).toMatchObject({ x: 800, width: 400 });
  await drag(page, [900, 10], [600, 100]);
  expect(await boxOf(ui)).toMatchObject({ width: 1120, height: 397 });
});

for (const dock of ['right', 'bottom']) {
  test(`docked at the ${dock}, the popup leaves the detail clear`, async ({ page, ui }) => {
    await page.setViewportSize({ width: 1000, height: 680 });
    await ui.open();
    await ui.button('Options').click();
    await page.getByLabel('Dock').selectOption(dock);
    await ui.prompt.click();
    await page.keyboard.type('sv_g');
    const [popup, detail] = [
      await ui.part('suggestions').boundingBox(),
      await ui.details.boundingBox(),
    ];
    expect(popup.x + popup.width <= detail.x || popup.y >= detail.y + detail.height).toBe(true);
  });
}

test('at its smallest, nothing is drawn over the prompt', async ({ page, ui }) => {
  await ui.open();
  await drag(page, [1160, 421], [50, 30]);
  await page.keyboard.type('sv_g');
  const { x, y, height } = await ui.part('summary').boundingBox();
  const partAt = (point) =>
    document.elementsFromPoint(...point).map((element) => element.dataset.tilde);
  const parts = await page.evaluate(partAt, [x + 20, y + height / 2]);
  expect(parts.filter(Boolean)).toEqual(['summary', 'prompt', 'window']);
});

test.describe('on a phone held sideways', () => {
  test.use({ viewport: { width: 844, height: 390 }, hasTouch: true, isMobile: true });

  test('there is room for five lines of the log above the prompt', async ({ ui }) => {
    await ui.open();
    const { y, height } = await ui.log.boundingBox();
    expect(height).toBeGreaterThan(5 * 18);
    expect(y + height).toBeLessThan((await ui.part('prompt').boundingBox()).y);
  });
});

test('the keyboard alone reaches every control, and moves and resizes the window', async ({
  page,
  ui,
}) => {
  await ui.open();
  const reached = [];
  await ui.button('Collapse').focus();
  for (let stop = 0; stop < 19; stop++) {
    reached.push(
      await page.evaluate(
        () => document.activeElement.ariaLabel ?? document.activeElement.textContent,
      ),
    );
    await ui.press('Tab');
  }
  expect(reached.join()).toBe(
    'Collapse,Console,Pop out,Close,Log,Tear off this tab,Options,Filter,Dim ▾,info 0,warn 0,error 0,Channels,Copy,Clear,Log,Command,Submit,Resize with the arrow keys',
  );
  await ui.button('Resize with the arrow keys').press('ArrowLeft');
  await ui.button('Console').press('ArrowDown');
  expect(await boxOf(ui)).toMatchObject({ y: 40, width: 1104 });
  await page.getByRole('tab', { name: 'Log' }).press('ArrowLeft');
  await expect(page.getByRole('tabpanel', { name: 'Metrics' })).toBeVisible();
});

test('the drop-down spans the top, has a saved height, and slides unless motion is reduced', async ({
  page,
  ui,
}) => {
  await ui.open({ mode: 'dropdown', defaultOpen: true });
  await expect(ui.part('window')).toHaveCSS('animation-name', 'tilde-slide');
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await expect(ui.part('window')).toHaveCSS('animation-name', 'none');
  await drag(page, [600, 339], [600, 509]);
  await ui.open({ mode: 'dropdown', defaultOpen: true });
  expect(await boxOf(ui)).toEqual({ x: 0, y: 0, width: 1200, height: 510 });
});

test('inline fills its parent, leaves the focus alone, and fits in 320 px', async ({
  page,
  ui,
}) => {
  await page.setViewportSize({ width: 336, height: 680 });
  await ui.open({ mode: 'inline' });
  expect(await boxOf(ui)).toMatchObject({ width: 320, height: 400 });
  await expect(ui.prompt).not.toBeFocused();
  await ui.prompt.fill('sv_gravity');
  await ui.press('Escape', 'Escape');
  for (const part of [ui.log, ui.details, ui.filter, ui.button('Submit')])
    await expect(part).toBeInViewport({ ratio: 1 });
  expect(
    await ui.part('window').evaluate((element) => element.scrollWidth - element.clientWidth),
  ).toBe(0);
});

test('it pops out into a styled window of its own, with the binds live, and comes back', async ({
  page,
  ui,
}) => {
  await ui.open();
  await ui.submit('bind w +go');
  const [popup] = await Promise.all([page.waitForEvent('popup'), ui.button('Pop out').click()]);
  await expect(ui.part('window')).toHaveCount(0);
  await popup.getByRole('combobox').pressSequentially('echo outsi');
  await popup.keyboard.type('de');
  await popup.keyboard.press('Enter');
  await expect(popup.getByRole('log')).toContainText('console: outside');
  await expect(popup.locator('[data-kind=echo]').last()).toHaveCSS('color', 'rgb(255, 204, 153)');
  await expect(popup.getByRole('log')).toHaveCSS('font-family', /monospace$/);
  await expect(popup.getByRole('log')).toHaveCSS('font-size', '13px');
  await page.keyboard.down('w');
  expect(await page.evaluate(() => held.size)).toBe(1);
  await popup.close({ runBeforeUnload: true });
  await expect(ui.log).toContainText('console: outside');
});

test('each option is a con_ cvar that takes effect', async ({ page, ui }) => {
  await ui.open();
  await ui.submit('echo hello');
  await ui.button('Options').click();
  for (const name of ['Wrap lines', 'Timestamps', 'Fold repeats'])
    await page.getByRole('checkbox', { name }).uncheck();
  await page.getByRole('checkbox', { name: 'Flag legend' }).check();
  await page.getByRole('combobox', { name: 'Theme' }).selectOption('light');
  await ui.enter(page.getByRole('slider', { name: 'Font size' }), '16');
  await ui.enter(page.getByRole('slider', { name: 'Opacity' }), '0.5');
  await ui.button('Toggle key: Add one…').click();
  await ui.press('Control+F2');
  await expect(ui.part('legend')).toBeVisible();
  await expect(ui.part('line').last()).toHaveText('console: hello');
  await expect(ui.log).toHaveCSS('white-space', 'pre');
  await expect(ui.log).toHaveCSS('font-size', '16px');
  await expect(ui.part('window')).toHaveCSS('background-color', /0\.94\d* \/ 0\.5/);
  expect(await ui.value('con_fold')).toBe('0');
  await ui.press('Escape');
  await expect(ui.button('Options')).toBeFocused();
  await ui.press('Control+F2');
  await expect(ui.part('window')).toHaveCount(0);
});
