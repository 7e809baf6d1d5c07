import { readFileSync } from 'node:fs';
import AxeBuilder from '@axe-core/playwright';
import { expect, test } from './fixtures.js';
import { drag } from './pane.js';

const windowOf = (page, name) => page.getByRole('dialog', { name, exact: true });
const tabOf = (page, name) => page.getByRole('tab', { name });
const buttonIn = (page, title, name) =>
  windowOf(page, title).getByRole('button', { name, exact: true });
const heldCount = (page) => page.evaluate(() => held.size);

async function centreOf(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return [x + width / 2, y + height / 2];
}

async function tearOff(page, ...titles) {
  for (const title of titles) {
    await tabOf(page, title).click();
    await page.getByRole('button', { name: 'Tear off this tab' }).click();
  }
}

/** Opens the harness again, with these values in the saved layout. */
async function openWithLayout(page, ui, layout, props = {}, options = {}) {
  await ui.open(null);
  await page.evaluate(
    (saved) => localStorage.setItem('tilde', JSON.stringify({ version: 1, layout: saved })),
    layout,
  );
  await ui.open(props, options);
}

/** A game that has the focus, binds W, and lists what it hears. */
async function addGame(page, ui) {
  await ui.run('bind w +go');
  await page.evaluate(() => {
    const game = Object.assign(document.createElement('canvas'), { id: 'game', tabIndex: 0 });
    document.getElementById('root').before(game);
    game.focus();
    window.heard = [];
    for (const type of ['keydown', 'pointerdown', 'mousedown', 'click', 'wheel'])
      addEventListener(type, (event) => heard.push(event.key ?? type));
  });
  return page.locator('#game');
}

for (const mode of ['floating', 'dropdown', 'inline'])
  test(`${mode}: the log and the cvars show together, after a reload too, until the tab is put back`, async ({
    page,
    ui,
  }) => {
    await ui.open({ mode, defaultOpen: true });
    await tearOff(page, 'Cvars');
    await ui.open({ mode, defaultOpen: true });
    await expect(windowOf(page, 'Cvars')).toBeInViewport({ ratio: 1 });
    await expect(ui.log).toBeVisible();
    await expect(tabOf(page, 'Cvars')).toHaveCount(0);
    await ui.button('Put back in the console').click();
    await expect(ui.part('tool-window')).toHaveCount(0);
    await expect(page.getByRole('tabpanel', { name: 'Cvars' })).toBeVisible();
  });

test('a dragged tab follows the pointer, and its window moves, resizes, collapses and is remembered', async ({
  page,
  ui,
}) => {
  await ui.open();
  const cvars = windowOf(page, 'Cvars');
  await drag(page, await centreOf(tabOf(page, 'Cvars')), [360, 312]);
  expect(await cvars.boundingBox()).toEqual({ x: 300, y: 300, width: 588, height: 244 });
  await ui.press('Escape');
  await expect(ui.part('window')).toHaveCount(0);

  await drag(page, [400, 312], [200, 112]);
  await drag(page, [686, 342], [500, 400]);
  await ui.press('Tab');
  await buttonIn(page, 'Cvars', 'Cvars').press('ArrowRight');
  const box = { x: 116, y: 100, width: 402, height: 302 };
  expect(await cvars.boundingBox()).toEqual(box);
  await ui.button('Collapse').click();
  await expect(ui.part('cvars')).toHaveCount(0);
  await ui.open({});
  expect(await cvars.boundingBox()).toEqual({ ...box, height: 24 });
  await ui.button('Expand').click();
  await page.setViewportSize({ width: 620, height: 260 });
  await expect(cvars).toBeInViewport({ ratio: 1 });
});

test.describe('by touch', () => {
  test.use({ hasTouch: true });
  test('a tab is dragged out', async ({ page, ui, context }) => {
    await ui.open();
    const [x, y] = await centreOf(tabOf(page, 'Binds'));
    const session = await context.newCDPSession(page);
    const touch = (type, ...touchPoints) =>
      session.send('Input.dispatchTouchEvent', { type, touchPoints });
    await touch('touchStart', { x, y });
    for (const down of [150, 200, 312]) {
      await touch('touchMove', { x, y: down });
      await ui.frames();
    }
    await touch('touchEnd');
    expect((await windowOf(page, 'Binds').boundingBox()).y).toBe(300);
  });
});

test('used with the mouse, a window leaves the game its keys and binds, and keeps its clicks', async ({
  page,
  ui,
}) => {
  await openWithLayout(page, ui, { tornOff: ['cvars'] });
  const game = await addGame(page, ui);
  await page.keyboard.down('w');
  await page.getByRole('checkbox', { name: 'Changed only' }).click();
  await page.mouse.wheel(0, 50);
  await ui.button('Collapse').click();
  await ui.button('Expand').click();
  await expect(game).toBeFocused();
  expect(await heldCount(page)).toBe(1);
  await page.keyboard.up('w');
  expect(await page.evaluate(() => heard)).toEqual(['w']);
});

test('a field takes the keys until Enter or Escape, and a keyboard user until Escape', async ({
  page,
  ui,
}) => {
  await openWithLayout(page, ui, { tornOff: ['cvars'] });
  const game = await addGame(page, ui);
  const search = page.getByRole('searchbox');
  await search.click();
  await ui.press('w', 'Enter');
  await expect(search).toHaveValue('w');
  await expect(game).toBeFocused();
  await search.fill('');
  await ui.press('Escape');
  await expect(game).toBeFocused();

  await ui.press('Tab');
  await expect(ui.button('Collapse')).toBeFocused();
  await ui.press('w', 'Escape');
  await expect(game).toBeFocused();
  expect(await page.evaluate(() => heard)).toEqual(['Tab']);
});

test('a Tab that overtakes the end of an entry keeps its focus', async ({ page, ui }) => {
  await page.clock.install();
  await openWithLayout(page, ui, { tornOff: ['cvars'] });
  await addGame(page, ui);
  await page.getByRole('searchbox').click();
  await page.clock.pauseAt(Date.now() + 60_000);
  await ui.press('Escape', 'Tab');
  await page.clock.runFor(10);
  await expect(ui.button('Collapse')).toBeFocused();
});

test('a list that was opened with the mouse gives the keys back, with or without a choice', async ({
  page,
  ui,
}) => {
  await openWithLayout(page, ui, { tornOff: ['cvars'] });
  const game = await addGame(page, ui);
  await page.getByRole('searchbox').fill('sv_gamemode');
  const list = windowOf(page, 'Cvars').getByRole('combobox');
  for (const keys of [['Enter'], ['ArrowDown', 'Enter']]) {
    await list.click();
    await ui.frames();
    await expect(list).toBeFocused();
    await ui.press(...keys);
    await expect(game).toBeFocused();
  }
  await expect(list).toHaveValue('versus');
});

test('a key is rebound in the torn-off Binds tab', async ({ page, ui }) => {
  await openWithLayout(page, ui, { tornOff: ['binds'] });
  await addGame(page, ui);
  await windowOf(page, 'Binds').getByText('W', { exact: true }).click();
  await ui.press('k');
  expect(await page.evaluate(() => con.binds.get('k'))).toBe('+go');
});

test('with the log torn off, the prompt stays, its replies show there and can be copied', async ({
  page,
  ui,
}) => {
  await ui.open();
  await tearOff(page, 'Log');
  await tabOf(page, 'Binds').click();
  await ui.prompt.click();
  await ui.submit('echo marmalade');
  const reply = windowOf(page, 'Log').locator('[data-tilde=line]', { hasText: /: marmalade/ });
  await reply.dblclick({ position: { x: 170, y: 8 } });
  expect(await ui.copy()).toBe('marmalade');
  await expect(tabOf(page, 'Binds')).toHaveAttribute('aria-selected', 'true');
  await ui.submit('echo again');
  await expect(ui.part('line').last()).toHaveText(/: again$/);
});

test('Page Up and Page Down in the prompt scroll a torn-off log', async ({ page, ui }) => {
  await ui.open();
  await tearOff(page, 'Log');
  await page.evaluate(() => {
    for (let line = 0; line < 100; line++) con.log.info(`line ${line}`);
  });
  const last = ui.log.getByText('line 99');
  await expect(last).toBeInViewport();
  await ui.prompt.press('PageUp');
  await expect(last).not.toBeInViewport();
  await ui.prompt.press('PageDown');
  await expect(last).toBeInViewport();
});

test('a reply opens a collapsed Log window where it was', async ({ page, ui }) => {
  await ui.open();
  await tearOff(page, 'Log');
  const box = await windowOf(page, 'Log').boundingBox();
  await buttonIn(page, 'Log', 'Collapse').click();
  await ui.prompt.click();
  await ui.submit('echo marmalade');
  await expect(ui.part('line').last()).toHaveText(/: marmalade$/);
  expect(await windowOf(page, 'Log').boundingBox()).toEqual(box);
  await expect(ui.prompt).toBeFocused();
});

test('every tab can be torn off, and the result passes axe', async ({ page, ui }) => {
  await ui.open();
  await tearOff(page, 'Log', 'Cvars', 'Binds', 'Metrics');
  await expect(ui.part('window')).toContainText('Every tab is in a window of its own.');
  await expect(ui.prompt).toBeFocused();
  const { violations } = await new AxeBuilder({ page }).include('.tilde-layer').analyze();
  expect(violations).toEqual([]);
});

test('the window that was pressed last is in front, the console included', async ({ page, ui }) => {
  const layout = { tornOff: ['binds'], 'window:tab:binds': { x: 100, y: 300 } };
  await openWithLayout(page, ui, layout, { defaultOpen: true });
  const inFront = () =>
    page.evaluate(() => document.elementFromPoint(300, 350).closest('[role=dialog]').ariaLabel);
  await page.mouse.click(300, 500);
  expect(await inFront()).toBe('Binds');
  await expect(ui.prompt).toBeFocused();
  await page.mouse.click(600, 35);
  expect(await inFront()).toBe('Console');
});

test("a host's panel gets its window whenever it exists, and keeps its handlers", async ({
  page,
  ui,
}) => {
  await openWithLayout(page, ui, { tornOff: ['quests'], tab: 'quests' }, { defaultOpen: true });
  await expect(ui.part('tool-window')).toHaveCount(0);
  await tearOff(page, 'Binds');
  await page.evaluate(() => {
    const content = h('button', { onClick: () => con.log.info('quest done') }, 'Finish');
    render(
      h(ui.DevConsole, { console: con, panels: [{ id: 'quests', title: 'Quests', content }] }),
    );
  });
  await buttonIn(page, 'Quests', 'Finish').click();
  await expect(ui.log).toContainText('quest done');
});

test('a tab of a popped-out console is torn off into the page', async ({ page, ui }) => {
  await ui.open();
  const [popup] = await Promise.all([page.waitForEvent('popup'), ui.button('Pop out').click()]);
  await tearOff(popup, 'Cvars');
  await ui.button('Put back in the console').click();
  await expect(popup.getByRole('tabpanel', { name: 'Cvars' })).toBeVisible();
});

test('on a phone the tabs are all in the console, and go out again when there is room', async ({
  page,
  ui,
}) => {
  await openWithLayout(page, ui, { tornOff: ['cvars'] }, { defaultOpen: true });
  await page.setViewportSize({ width: 390, height: 700 });
  await expect(tabOf(page, 'Cvars')).toBeVisible();
  await expect(ui.part('tool-window')).toHaveCount(0);
  await expect(ui.button('Tear off this tab')).toHaveCount(0);
  await page.setViewportSize({ width: 900, height: 700 });
  await expect(windowOf(page, 'Cvars')).toBeVisible();
});

test('a locked console shows no window until it is unlocked', async ({ page, ui }) => {
  await openWithLayout(page, ui, { tornOff: ['log'] }, null);
  await page.evaluate(() => setup({}, { build: 'release', unlock: () => 'support' }));
  await ui.frames();
  await expect(ui.part('tool-window')).toHaveCount(0);
  await page.evaluate(() => con.unlock('token'));
  await expect(windowOf(page, 'Log')).toBeVisible();
});

test('a layout of version 1 opens as it was', async ({ page, ui }) => {
  const fixture = new URL('../../../packages/core/test/fixtures/storage-v1.json', import.meta.url);
  const { layout } = JSON.parse(readFileSync(fixture, 'utf8')).tilde;
  await openWithLayout(page, ui, layout, { defaultOpen: true });
  expect(await ui.part('window').boundingBox()).toEqual({ x: 40, y: 24, width: 900, height: 400 });
  await expect(page.getByRole('tab')).toHaveText(['Log', 'Cvars', 'Binds', 'Metrics']);
  await expect(ui.part('tool-window')).toHaveCount(0);
});

test('a damaged value in the layout costs nothing else', async ({ page, ui }) => {
  const layout = {
    tornOff: [null, 'cvars', 7, 'cvars', 'binds'],
    'window:tab:cvars': { x: 1e9, y: 'up', width: -5, height: 150, dock: 'top' },
    'window:tab:binds': 'nonsense',
  };
  await openWithLayout(page, ui, layout);
  expect(await windowOf(page, 'Cvars').boundingBox()).toEqual({
    x: 1000,
    y: 428,
    width: 200,
    height: 150,
  });
  await expect(windowOf(page, 'Binds')).toBeInViewport({ ratio: 1 });

  await openWithLayout(page, ui, { tornOff: 'cvars', tab: 'cvars' }, { defaultOpen: true });
  await tearOff(page, 'Cvars');
  await expect(ui.part('tool-window')).toHaveCount(1);
});
