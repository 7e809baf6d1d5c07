import { expect, test } from './fixtures.js';

const logText = (page) => page.evaluate(() => con.log.text());

async function tapWithThreeFingers(page) {
  const cdp = await page.context().newCDPSession(page);
  const touchPoints = [100, 150, 200].map((x, id) => ({ x, y: 650, id }));
  await cdp.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints });
  await cdp.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
}

const openLocked = (page) =>
  page.evaluate(() => setup({}, { build: 'release', unlock: () => 'cheat' }));

test.describe('by touch', () => {
  test.use({ viewport: { width: 360, height: 700 }, hasTouch: true, isMobile: true });

  for (const [way, open] of Object.entries({
    'the button': (_, ui) => ui.button('Open the console').tap(),
    'the error badge': (_, ui) => ui.part('badge').tap(),
    'three fingers': tapWithThreeFingers,
    "the game's own button": (page) => page.locator('#canvas').tap({ position: { x: 9, y: 90 } }),
  }))
    test(`${way} shows the log, and leaves the keyboard down`, async ({ page, ui }) => {
      await ui.open({});
      await page.evaluate(() => {
        con.log.error('Map failed');
        canvas.onclick = () => con.execute('showconsole');
      });
      await ui.press('x');
      await open(page, ui);
      await expect(ui.log).toContainText('Map failed');
      await expect(ui.part('window')).toBeFocused();
      await ui.prompt.tap();
      await expect(ui.prompt).toBeFocused();
    });

  test('a key still opens it at the prompt', async ({ ui }) => {
    await ui.open({});
    await ui.button('Open the console').tap();
    await ui.button('Close').tap();
    await ui.press('Backquote');
    await expect(ui.prompt).toBeFocused();
  });

  test('a locked console goes straight to its field', async ({ page, ui }) => {
    await ui.open(null);
    await openLocked(page);
    await ui.frames();
    await tapWithThreeFingers(page);
    await expect(page.getByLabel('Token')).toBeFocused();
  });
});

test('a con_togglekey that no keyboard has gets a warning that says what to write', async ({
  page,
  ui,
}) => {
  await ui.open({});
  for (const key of ['f1', 'Ctrl+KeyK', 'semicolon', 'IntlYen', 'ö', 'cmd+k', 'f1 f2', 'mouse3']) {
    await ui.run(`con_togglekey "${key}"`);
    await ui.frames(3);
  }
  await expect.poll(() => logText(page)).toContain('"mouse3"');
  const text = await logText(page);
  expect(text.match(/(?<=con_togglekey: no key of a keyboard is named ").*?(?=")/g)).toEqual([
    'ö',
    'cmd+k',
    'f1 f2',
    'mouse3',
  ]);
  expect(text).toContain('f1, ctrl+k, or semicolon');
});

test("the host's mistyped keys are each named once, and the rest work", async ({ page, ui }) => {
  await ui.open({ toggleKeys: ['Tilda', 'F2'], unlockKeys: 'ctrl-u' });
  await ui.press('F2');
  await expect(ui.prompt).toBeVisible();
  expect((await logText(page)).match(/\w+: no key.*?".*?"|×/g)).toEqual([
    'toggleKeys: no key of a keyboard is named "Tilda"',
    'unlockKeys: no key of a keyboard is named "ctrl-u"',
  ]);
});

test('con_defaultkey 0 frees the default key, while another one works', async ({ page, ui }) => {
  await ui.open({});
  await ui.run('bind ` toggle cl_bob; con_togglekey f2; con_defaultkey 0');
  await ui.frames(3);
  await ui.press('Backquote');
  expect(await ui.value('cl_bob')).toBe('0');
  await ui.press('F2');
  await page.keyboard.press('Backquote');
  await expect(ui.prompt).toHaveValue('`');

  await ui.run('con_togglekey ö');
  await expect(ui.log).toContainText('no key of a keyboard');
  await ui.press('Backquote');
  await expect(ui.part('window')).toHaveCount(0);
});

test('Back and Start bring up the token field of a locked console', async ({ page, ui }) => {
  await ui.open(null);
  await openLocked(page);
  await page.evaluate(() => {
    window.pad = { buttons: Array.from({ length: 17 }, () => ({ pressed: false })), axes: [] };
    navigator.getGamepads = () => [pad];
    dispatchEvent(new Event('gamepadconnected'));
    con.execute('bind a_button cl_name pressed');
  });
  async function tap(...buttons) {
    for (const down of [buttons, []]) {
      await page.evaluate((held) => {
        pad.buttons = pad.buttons.map((_, index) => ({ pressed: held.includes(index) }));
      }, down);
      await ui.frames();
    }
  }
  for (const closing of [[8, 9], [1]]) {
    await tap(8, 9);
    await expect(page.getByLabel('Token')).toBeFocused();
    await tap(0);
    await tap(...closing);
    await expect(ui.part('window')).toHaveCount(0);
  }
  expect(await ui.value('cl_name')).toBe('player');
  await tap(0);
  expect(await ui.value('cl_name')).toBe('pressed');
});
