import { expect, test } from './fixtures.js';

/** Opens the console in a frame of the harness that has the given sandbox, besides scripts. */
async function openInFrame(page, allowances) {
  const url = process.env.HARNESS_URL;
  // A frame without an origin fetches modules as a stranger.
  await page.route(`${url}assets/*`, async (route) => {
    const response = await route.fetch();
    const headers = { ...response.headers(), 'access-control-allow-origin': '*' };
    await route.fulfill({ response, headers });
  });
  await page.route(`${url}portal`, (route) =>
    route.fulfill({
      contentType: 'text/html',
      body: `<link rel="icon" href="data:,"><iframe src="/" width="1100" height="640" sandbox="allow-scripts ${allowances}"></iframe>`,
    }),
  );
  await page.goto(`${url}portal`);
  const [frame] = page.mainFrame().childFrames();
  await frame.evaluate(() => {
    setup({ defaultOpen: true });
    con.execute('echo first line; cl_name framed');
  });
  return {
    frame,
    log: frame.getByRole('log'),
    offer: frame.locator('[data-tilde=download]'),
    run: (line) => frame.evaluate((text) => con.execute(text), line),
  };
}

async function copyOffer(page, offer) {
  await offer.getByRole('button', { name: 'Copy' }).click();
  await expect(offer).toContainText('Copied.');
  return page.evaluate(() => navigator.clipboard.readText());
}

// The browser itself reports a sandbox, and what it blocks.
test.afterEach(({ problems }) => {
  const others = problems.filter((text) => !/^(Blocked opening|Download is|An iframe)/.test(text));
  problems.splice(0, Infinity, ...others);
});

for (const allowances of ['', 'allow-same-origin', 'allow-popups'])
  test(`Pop out says what is blocked, and offers the log, with "${allowances}"`, async ({
    page,
    context,
  }) => {
    const { frame, log, offer } = await openInFrame(page, allowances);
    await frame.getByRole('button', { name: 'Pop out' }).click();
    await expect(log).toContainText('needs allow-popups and allow-same-origin');
    expect(await copyOffer(page, offer)).toContain('first line');
    await expect.poll(() => context.pages().length).toBe(1);
  });

for (const [allowances, warning, downloadButtons] of [
  ['', 'Downloads may be blocked', 1],
  ['allow-same-origin', 'sandbox lacks allow-downloads', 0],
])
  test(`files can be copied instead, with "${allowances}"`, async ({ page }) => {
    const { log, offer, run } = await openInFrame(page, allowances);
    await run('condump');
    await expect(log).toContainText(warning);
    await expect(log).not.toContainText('Saved');
    expect(await copyOffer(page, offer)).toContain('first line');

    await run('host_writeconfig');
    await expect(offer).toContainText('config.cfg is ready.');
    await expect(offer.getByRole('button', { name: 'Download' })).toHaveCount(downloadButtons);
    expect(await copyOffer(page, offer)).toContain('framed');
  });

test('a frame that allows downloads gets them, without a warning', async ({ page }) => {
  const { log, offer, run } = await openInFrame(page, 'allow-same-origin allow-downloads');
  const [download] = await Promise.all([page.waitForEvent('download'), run('condump')]);
  expect(download.suggestedFilename()).toBe('condump.txt');
  await expect(log).toContainText('ready as condump.txt');
  await expect(log).not.toContainText('copy it');
  await expect(offer).toHaveCount(0);
});

test('a blocked clipboard is reported, and the text can still be selected', async ({ page }) => {
  const { frame, log, offer, run } = await openInFrame(page, '');
  await frame.evaluate(() => {
    document.execCommand = () => false;
    navigator.clipboard.writeText = () => Promise.reject(new Error('Not allowed'));
  });
  await frame.getByRole('button', { name: 'Copy' }).click();
  await expect(log).toContainText('blocked the clipboard');

  await run('condump');
  await offer.getByRole('button', { name: 'Copy' }).click();
  await frame.getByLabel('Text to copy').focus();
  await page.keyboard.press('Control+c');
  expect(await page.evaluate(() => navigator.clipboard.readText())).toContain('first line');
});

test('a bug report that a sandbox keeps from downloading can be copied', async ({
  page,
  context,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  const { frame, run } = await openInFrame(page, '');
  await frame.evaluate(() => void tools.addBugReport(con));
  expect((await run('bugreport stuck')).ok).toBe(true);
  const text = await copyOffer(page, frame.locator('[data-tilde=bug-report]'));
  expect(text).toMatch(/stuck[^]*first line[^]*cl_name framed/);
});
