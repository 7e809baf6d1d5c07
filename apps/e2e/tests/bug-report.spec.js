import { strFromU8, unzipSync } from 'fflate';
import { readFileSync } from 'node:fs';
import { expect, test } from './fixtures.js';
import { WITH_WEBGL } from './webgl.js';

test.use({ viewport: { width: 480, height: 320 }, launchOptions: WITH_WEBGL });

// The software renderer remarks on each reading of pixels, and the browser on what a sandbox blocks.
test.afterEach(({ problems }) => {
  const others = problems.filter((text) => !/GPU stall|^Download is/.test(text));
  problems.splice(0, Infinity, ...others);
});

async function downloadedBy(page, action) {
  const [download] = await Promise.all([page.waitForEvent('download'), action()]);
  const files = unzipSync(readFileSync(await download.path()));
  return { files, text: (name) => strFromU8(files[name]) };
}

const reportOf = (page) =>
  downloadedBy(page, () => page.evaluate(() => con.execute('bugreport it broke')));

/** How many pixels of a PNG are not black. */
const litPixels = (page, png) =>
  page.evaluate(
    async (bytes) => {
      const image = await createImageBitmap(new Blob([new Uint8Array(bytes)]));
      const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
      context.drawImage(image, 0, 0);
      const { data } = context.getImageData(0, 0, image.width, image.height);
      return new Uint32Array(data.buffer).filter((pixel) => pixel & 0xffffff).length;
    },
    [...png],
  );

async function openHarness(page) {
  await page.goto(process.env.HARNESS_URL);
  await page.evaluate(() => void tools.addBugReport(makeConsole()));
}

for (const engine of ['three', 'phaser'])
  test(`a report of a ${engine} game has its picture and GPU, and not the page's query`, async ({
    page,
  }) => {
    await page.goto(`${process.env.GAMES_URL}?engine=${engine}&session=t0ken#t0ken`);
    await page.waitForFunction(() => window.con);
    const attributes = await page.evaluate(() => {
      tools.addBugReport(con);
      con.log.info('at', location.href);
      const canvas = document.querySelector('canvas');
      return (canvas.getContext('webgl2') ?? canvas.getContext('webgl')).getContextAttributes();
    });
    expect(attributes.preserveDrawingBuffer).toBe(false);
    const { files, text } = await reportOf(page);
    // The half of the player that is on screen.
    expect(await litPixels(page, files['screenshot.png'])).toBe(32);
    expect(JSON.parse(text('device.json')).gpu.renderer).toContain('SwiftShader');
    expect(Object.keys(files).map(text).join()).not.toContain('t0ken');
  });

test('a canvas that is at rest or tainted costs only the picture', async ({ page }) => {
  await page.goto(`${process.env.GAMES_URL}?engine=three`);
  await page.waitForFunction(() => window.con);
  await page.evaluate(async () => {
    const canvas = document.body.appendChild(document.createElement('canvas'));
    const gl = canvas.getContext('webgl');
    gl.clearColor(1, 0, 0, 1);
    window.draw = () => (gl.clear(gl.COLOR_BUFFER_BIT), canvas);
    tools.addBugReport(con, { canvas });
  });
  expect((await reportOf(page)).text('report.txt')).toContain('draws only on demand');

  await page.evaluate(() => void tools.addBugReport(con, { canvas: draw }));
  expect(await litPixels(page, (await reportOf(page)).files['screenshot.png'])).toBe(300 * 150);

  const foreign = `${process.env.HARNESS_URL}foreign.png`;
  const body = await page.screenshot();
  await page.route(foreign, (route) => route.fulfill({ contentType: 'image/png', body }));
  await page.evaluate(async (src) => {
    const image = Object.assign(new Image(), { src });
    await image.decode();
    const canvas = document.createElement('canvas');
    canvas.getContext('2d').drawImage(image, 0, 0);
    tools.addBugReport(con, { canvas });
  }, foreign);
  expect((await reportOf(page)).text('report.txt')).toMatch(/^it broke[^]*is tainted/);
});

test('the last lines outlive a reload, and a tab that is lost without a pagehide', async ({
  page,
  context,
}) => {
  await context.addInitScript(() => {
    for (const type of ['pagehide', 'visibilitychange'])
      addEventListener(type, (event) => window.crashing && event.stopImmediatePropagation(), true);
  });
  await openHarness(page);
  await page.evaluate(() => {
    con.cvar('token', 'hunter2', { flags: core.FCVAR.PROTECTED });
    addLines(5000);
    con.log.info('before the reload, as hunter2');
  });
  await openHarness(page);
  await page.evaluate(() => {
    window.crashing = true;
    con.log.error('before the crash');
  });
  const stored = await page.evaluate(() => JSON.stringify({ ...sessionStorage }));
  expect(stored).toContain('before the reload, as ***');
  expect(stored.length).toBeLessThan(20_000);
  expect(await page.evaluate(() => localStorage.length)).toBe(0);
  expect((await reportOf(page)).text('earlier-log.txt')).toMatch(/before the reload, as \*\*\*$/);
  await page.close();

  const reopened = await context.newPage();
  await openHarness(reopened);
  expect((await reportOf(reopened)).text('earlier-log.txt')).toContain('ERROR before the crash');
});

test('a report that cannot be sent is offered, though no console is on screen', async ({
  page,
  ui,
}) => {
  await ui.open(null);
  const send = () =>
    page.evaluate(async () => {
      const con = makeConsole({ build: 'release', unlock: () => null });
      const reports = tools.addBugReport(con, { send: () => Promise.reject(new Error('offline')) });
      return (await reports.report('stuck')).outcome;
    });
  await downloadedBy(page, async () => expect(await send()).toBe('offered'));
  await expect(page.getByRole('alert')).toContainText('could not be sent');
  const { text } = await downloadedBy(page, () => page.getByRole('link').click());
  expect(text('report.txt')).toMatch(/^stuck/);
  await ui.button('Dismiss').click();
  await expect(ui.part('bug-report')).toHaveCount(0);
});
