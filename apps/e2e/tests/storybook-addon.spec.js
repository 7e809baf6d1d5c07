import { expect, test } from './fixtures.js';

const canvas = (page) => page.frameLocator('#storybook-preview-iframe');
const story = (page) => canvas(page).locator('#storybook-root');

async function openPanel(page, ui) {
  await page.goto(`${process.env.STORYBOOK_URL}?path=/story/storybook-addon--scout`);
  await expect(story(page)).toHaveText('Scout flies at 1', { timeout: 60_000 });
  await page.getByRole('tab', { name: 'Console' }).click();
  await expect(ui.part('log')).toContainText('Scout launched');
  await ui.prompt.click();
}

test('the panel has the log, prompt and cvars of the story, and keeps its keys', async ({
  page,
  ui,
}) => {
  await openPanel(page, ui);
  await ui.submit('speed 4; hail');
  await expect(story(page)).toHaveText('Scout flies at 4');
  await expect(ui.part('log')).toContainText('Scout answers');

  await page.getByRole('tab', { name: 'Cvars' }).click();
  await expect(page.getByRole('tabpanel', { name: 'Cvars' })).toContainText('cl_name');
  // Storybook hides its sidebar at Alt+S, and its panels at Alt+A, unless a text field has the focus.
  await ui.press('Alt+s', 'Alt+a');
  await page.getByRole('tab', { name: 'Tweaks' }).click();
  await expect(async () => {
    await ui.press('Tab');
    await expect(page.getByRole('slider', { name: 'speed' })).toBeFocused({ timeout: 200 });
  }).toPass({ intervals: [0], timeout: 15_000 });
  await ui.press('Alt+s', 'Alt+a', 'End');
  await expect(story(page)).toHaveText('Scout flies at 10');
  await expect(page.getByRole('link', { name: 'Freighter' })).toBeVisible();
  await expect(page.getByRole('tab', { name: 'Console' })).toBeVisible();
});

test('a change of args keeps the console, and a remount starts afresh', async ({ page, ui }) => {
  await openPanel(page, ui);
  await ui.submit('speed 4');
  await page.getByRole('tab', { name: 'Controls' }).click();
  await page.locator('#control-name').fill('Probe');
  await expect(story(page)).toHaveText('Probe flies at 4');
  await page.getByRole('tab', { name: 'Console' }).click();
  await expect(ui.part('log')).toContainText('Scout launched');

  await ui.button('Reload story').click();
  await expect(story(page)).toHaveText('Probe flies at 1');
  await expect(ui.part('log')).toContainText('Probe launched');
  await expect(ui.part('log')).not.toContainText('Scout launched');
});

test('the next story has none of the names, timers, listeners or log of the last', async ({
  page,
  ui,
}) => {
  await openPanel(page, ui);
  const frame = page.frame({ url: /iframe\.html/ });
  const listeners = () =>
    frame.evaluate(() =>
      ['asked', 'message'].map((name) =>
        window.__STORYBOOK_ADDONS_CHANNEL__.listenerCount(`tilde-console/${name}`),
      ),
    );
  await ui.submit('cl_name Ripley; alias leftover hail; echo ready');
  await expect(ui.part('log')).toContainText('console: ready');
  await frame.evaluate(() => {
    const { currentRender } = window.__STORYBOOK_PREVIEW__;
    const context = {
      ...currentRender.storyContext(),
      abortSignal: currentRender.abortController.signal,
    };
    return currentRender.story.applyLoaders(context).then(({ tildeConsole }) => {
      window.waiting = tildeConsole.execute('wait 1000000');
    });
  });

  await page.getByRole('link', { name: 'Freighter' }).click();
  await expect(story(page)).toHaveText('Freighter flies at 10');
  await expect(ui.part('log')).toContainText('Freighter launched');
  await expect(ui.part('log')).not.toContainText(/Scout|Ripley|Disconnected|Trying again/);
  await ui.prompt.click();
  await ui.submit('cl_name; leftover');
  await expect(ui.part('log')).toContainText(/cl_name.*player/);
  await expect(ui.part('log')).toContainText(/Unknown command.*leftover/);
  expect(await frame.evaluate(() => window.waiting)).toMatchObject({ ok: false });
  expect(await listeners()).toEqual([1, 1]);
  expect(await page.evaluate(() => JSON.stringify(localStorage))).not.toContain('"Ripley"');
});

for (const colorScheme of ['light', 'dark']) {
  test(`the panel follows Storybook's ${colorScheme} theme`, async ({ page, ui }) => {
    await page.emulateMedia({ colorScheme });
    await openPanel(page, ui);
    await expect(ui.part('window')).toHaveAttribute('data-theme', colorScheme);
    await expect(ui.part('window')).toHaveCSS('color-scheme', colorScheme);
    await expect(ui.prompt).toBeInViewport({ ratio: 1 });
    await page.screenshot({ path: test.info().outputPath('panel.png') });
  });
}

test('each story of a docs page has a console of its own', async ({ page }) => {
  // The page's other stories load in frames, at any time, and their play functions take the focus.
  await page.route(/viewMode=story/, (route) => route.fulfill({ contentType: 'text/html' }));
  await page.goto(`${process.env.STORYBOOK_URL}iframe.html?id=devconsole--docs&viewMode=docs`);
  // The page shows its first story twice.
  const first = page.locator('#story--devconsole--inline--primary');
  const second = page.locator('#story--devconsole--inline');
  await expect(second.getByRole('log')).toContainText('renderer ready', { timeout: 60_000 });
  await first.getByRole('combobox').fill('echo only here');
  await page.keyboard.press('Enter');
  await expect(first.getByRole('log')).toContainText('only here');
  await expect(page.getByRole('log').filter({ hasText: 'only here' })).toHaveCount(1);
});
