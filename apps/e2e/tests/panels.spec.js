import { expect, test } from './fixtures.js';

const tab = (page, name) => page.getByRole('tab', { name }).click();

test('the cvar tree groups, searches, edits and resets, and mounts few of 5,000 rows', async ({
  page,
  ui,
}) => {
  await ui.open();
  await page.evaluate(
    () =>
      Array.from({ length: 5000 }, (_, at) => con.cvar(`zz_${String(at).padStart(4, '0')}`, at))
        .length,
  );
  await tab(page, 'Cvars');
  await ui.button('zz_ 5000').click();
  await page.getByRole('group', { name: 'Cvars' }).press('End');
  await expect(page.getByRole('spinbutton', { name: 'zz_4999' })).toBeInViewport();
  expect(await ui.part('cvar').count()).toBeLessThan(40);
  await page.getByRole('searchbox').fill('zz_0042');
  await ui.enter(page.getByRole('spinbutton', { name: 'zz_0042' }), '7');
  await page.getByRole('searchbox').clear();
  await page.getByLabel('Changed only').check();
  await expect(ui.part('cvar')).toHaveText([/zz_0042/]);
  await ui.button('Reset zz_0042').click();
  await expect(page.getByText('No cvar matches.')).toBeVisible();
});

test('a bind is added, moved by pressing a key, swapped, edited and removed', async ({
  page,
  ui,
}) => {
  await ui.open();
  await ui.run('bind w up; bind s down');
  await tab(page, 'Binds');
  await page.getByLabel('Statements for a new bind').fill('echo new');
  await ui.button('Bind to a key').click();
  await ui.press('Shift+F3');
  await ui.button('Rebind W').click();
  await ui.press('s');
  await ui.button('Rebind SHIFT+F3').click();
  await ui.button('Press a key…').click({ button: 'middle' });
  await ui.button('Rebind W').click();
  await ui.press('Alt');
  await page.getByLabel('Body of S').fill('jump');
  await ui.button('Unbind MOUSE3').click();
  expect(await page.evaluate(() => con.binds.list())).toEqual([
    { key: 'ALT', body: 'down' },
    { key: 'S', body: 'jump' },
  ]);
});

test('metrics show frame times, the log rate and the use of the buffer', async ({ page, ui }) => {
  await ui.open({ defaultOpen: true }, { maxLines: 500 });
  await tab(page, 'Metrics');
  await page.evaluate(() => setInterval(() => addLines(100), 50));
  await expect(ui.part('metrics')).toContainText(
    /Frame time [1-9][\d.]+ ms.*Log rate [1-9][\d,]+ lines\/s.*500 of 500/,
  );
  await expect(page.getByRole('img', { name: 'Frame time' }).locator('polyline')).toHaveAttribute(
    'points',
    /^0,[\d.]+ 1,/,
  );
});

test("a host's panel keeps its own key handlers, and its keys stay from the game", async ({
  page,
  ui,
}) => {
  await ui.open(null);
  await page.evaluate(() => {
    window.heard = [];
    addEventListener('keydown', () => heard.push('game'));
    setup({
      defaultOpen: true,
      panels: [
        {
          id: 'mine',
          title: 'Mine',
          content: h('input', { 'aria-label': 'Own', onKeyDown: () => heard.push('panel') }),
        },
      ],
    });
  });
  await tab(page, 'Mine');
  await page.getByLabel('Own', { exact: true }).press('x');
  expect(await page.evaluate(() => heard)).toEqual(['panel']);
});

test('while closed, the overlay shows notices that go, watches, and a badge that opens the console', async ({
  page,
  ui,
}) => {
  await ui.open({});
  await page.evaluate(() => {
    con.execute('con_notifytime 6; watch cl_name');
    const watch = con.watch('fps', () => 60);
    [1, 2, 3].forEach(watch.push);
  });
  await ui.frames();
  await page.evaluate(() => {
    con.log.info('quiet');
    con.log.write({ text: 'loud', screen: true });
    con.execute('sv_cheats 1');
    con.log.error('bad');
    con.log.error('bad');
  });
  await expect(ui.part('notice')).toHaveText(['loud', 'sv_cheats changed to 1', 'bad ×2']);
  await expect(ui.part('watch')).toHaveText(['fps 60', 'cl_name player']);
  await expect(ui.part('graph')).toBeVisible();
  await expect(ui.part('notice')).toHaveCount(0);
  await ui.button('2 errors').click();
  await expect(ui.prompt).toBeFocused();
  await ui.press('Escape');
  await expect(ui.part('watch')).toHaveCount(2);
  await expect(ui.part('badge')).toHaveCount(0);
});

test('closed, a flood of plain lines causes no layout', async ({ page, ui }) => {
  await ui.open({});
  const cdp = await page.context().newCDPSession(page);
  await cdp.send('Performance.enable');
  const layouts = async () =>
    (await cdp.send('Performance.getMetrics')).metrics.filter(({ name }) =>
      /^(Layout|RecalcStyle)Count$/.test(name),
    );
  const before = await layouts();
  for (let burst = 0; burst < 10; burst++)
    await Promise.all([page.evaluate(() => addLines(200)), ui.frames()]);
  expect([before.length, await layouts()]).toEqual([2, before]);
});

test('a line that prints brings the log back, and Metrics shows the watches', async ({
  page,
  ui,
}) => {
  await ui.open();
  await tab(page, 'Metrics');
  await ui.submit('watch cl_name');
  await expect(ui.part('metrics')).toContainText('cl_name player');
  await ui.submit('nope');
  await expect(ui.log).toContainText('Unknown command or cvar "nope"');
});
