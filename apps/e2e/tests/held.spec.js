import { expect, test } from './fixtures.js';

const heldNow = (page) => page.evaluate(() => [...held]);
const heardNow = (page) => page.evaluate(() => heard);

/** Records events of these types as they reach the window, with the id of their target. */
const record = (page, ...types) =>
  page.evaluate((all) => {
    window.heard = [];
    for (const type of all)
      addEventListener(type, ({ key, button, target }) =>
        heard.push(`${type} ${key ?? button} ${target.id}`),
      );
  }, types);

/** Sends one key event and no other, as macOS does. */
async function rawKeys(page) {
  const cdp = await page.context().newCDPSession(page);
  return (type, event) => cdp.send('Input.dispatchKeyEvent', { type, ...event });
}

test.describe('a game that listens on its canvas', () => {
  test.beforeEach(async ({ page, ui }) => {
    await ui.open({});
    await page.locator('#canvas').focus();
    await record(page, 'keyup');
  });

  test('gets one release of a held key, as it was pressed, and none of a typed one', async ({
    page,
    ui,
  }) => {
    await page.keyboard.down('Digit1');
    await ui.press('Backquote', 'Shift+KeyW');
    await page.keyboard.down('Shift');
    await page.keyboard.up('Digit1');
    await page.keyboard.up('Shift');
    expect(await heardNow(page)).toEqual(['keyup 1 canvas']);
  });

  test('gets the release wherever the focus has gone from the console', async ({ page, ui }) => {
    await page.keyboard.down('d');
    await ui.press('Backquote');
    await page.locator('#chat').focus();
    await page.keyboard.up('d');
    expect(await heardNow(page)).toEqual(['keyup d canvas']);
  });

  test('gets the release of a key that was down before the console mounted', async ({ page }) => {
    await page.evaluate(() => render(null));
    await page.keyboard.down('d');
    await page.evaluate(() => setup({ open: true }));
    await page.keyboard.up('d');
    expect(await heardNow(page)).toEqual(['keyup d canvas']);
  });

  test('gets a release when its tab is hidden', async ({ page }) => {
    await page.keyboard.down('d');
    await page.evaluate(() => document.dispatchEvent(new Event('visibilitychange')));
    expect(await heardNow(page)).toEqual(['keyup d canvas']);
  });

  test('gets a release that macOS drops under a Cmd in the console', async ({ page, ui }) => {
    await page.keyboard.down('d');
    await ui.press('Backquote', 'Meta');
    expect(await heardNow(page)).toEqual(['keyup d canvas']);
  });

  test('is left alone while no console comes between', async ({ page, ui }) => {
    await ui.press('Tab');
    expect(await heardNow(page)).toEqual(['keyup Tab chat']);
  });

  test('gets the release of each mouse button that ends over the console', async ({ page, ui }) => {
    await record(page, 'mouseup', 'pointerup');
    await ui.run('bind mouse1 +go');
    await page.locator('#canvas').hover();
    await page.mouse.down();
    await page.mouse.down({ button: 'middle' });
    await ui.press('Backquote');
    await ui.log.hover();
    await page.mouse.up();
    await page.mouse.up({ button: 'middle' });
    expect([await heardNow(page), await heldNow(page)]).toEqual([
      ['mouseup 0 canvas', 'pointerup 1 canvas', 'mouseup 1 canvas'],
      [],
    ]);
  });

  test('keeps the focus and its binds through a click on the overlay', async ({ page, ui }) => {
    await page.evaluate(() => setup({ open: false }));
    await ui.run('bind w +go w');
    await page.evaluate(() => con.log.error('Lost'));
    await page.keyboard.down('w');
    await ui.part('badge').click();
    await expect(page.locator('#canvas')).toBeFocused();
    expect(await heldNow(page)).toEqual(['w']);
  });
});

test.describe('binds', () => {
  test.beforeEach(async ({ page, ui }) => {
    await ui.open({});
    await page.evaluate(() => {
      window.runs = 0;
      con.command('count', { run: () => void runs++ });
    });
  });
  const runsNow = (page) => page.evaluate(() => runs);

  test('cancel the repeats of a chord, and do not run for them', async ({ page, ui }) => {
    await ui.run('bind shift+space count');
    await page.evaluate(() => {
      window.heard = [];
      addEventListener('keydown', (event) => heard.push(event.defaultPrevented));
    });
    for (const key of ['Alt', 'Shift', 'Space', 'Space', 'Space']) await page.keyboard.down(key);
    expect([await heardNow(page), await runsNow(page)]).toEqual([
      [false, false, true, true, true],
      1,
    ]);
  });

  test('run for each tap under Cmd, and end with it, though no keyup comes', async ({
    page,
    ui,
  }) => {
    await ui.run('bind meta+z "count; +go undo"; bind shift +go run');
    const send = await rawKeys(page);
    await page.keyboard.down('Shift');
    await page.keyboard.down('Meta');
    for (let tap = 0; tap < 3; tap++)
      await send('rawKeyDown', { key: 'z', code: 'KeyZ', modifiers: 4 });
    await page.keyboard.up('Meta');
    expect([await runsNow(page), await heldNow(page)]).toEqual([3, ['run']]);
  });

  for (const [platform, runs] of [
    ['MacIntel', 4],
    ['Win32', 2],
  ]) {
    test(`take four events of Caps Lock for ${runs} presses on ${platform}`, async ({
      page,
      ui,
    }) => {
      await page.evaluate((value) => {
        for (const name of ['platform', 'userAgent'])
          Object.defineProperty(navigator, name, { value });
      }, platform);
      await ui.run('bind capslock "count; +go"');
      await ui.press('CapsLock', 'CapsLock');
      expect([await runsNow(page), await heldNow(page)]).toEqual([runs, []]);
    });
  }

  test('let go of a gamepad button at opening, which then presses nothing', async ({
    page,
    ui,
  }) => {
    await ui.run('bind a_button "count; +go pad"');
    await page.evaluate(() => {
      navigator.getGamepads = () => [{ buttons: [{ pressed: true }], axes: [] }];
      dispatchEvent(new Event('gamepadconnected'));
    });
    expect(await heldNow(page)).toEqual(['pad']);
    await ui.press('Backquote', 'x');
    await ui.frames();
    await expect(ui.prompt).toHaveValue('x');
    await ui.press('Backquote');
    await ui.frames();
    expect([await runsNow(page), await heldNow(page)]).toEqual([1, []]);
  });
});

test('a gamepad button that is down as the console mounts is no press', async ({ page, ui }) => {
  await ui.open(null);
  await page.evaluate(() => {
    window.b = { pressed: true };
    navigator.getGamepads = () => [{ buttons: [{ pressed: false }, b], axes: [] }];
    setup({ defaultOpen: true });
  });
  await ui.frames();
  await expect(ui.prompt).toBeVisible();
  await page.evaluate(() => (b.pressed = false));
  await ui.frames();
  await page.evaluate(() => (b.pressed = true));
  await expect(ui.prompt).toHaveCount(0);
});

test('the toggle key does not run its own bind', async ({ page, ui }) => {
  await ui.open(null);
  await page.evaluate(() => ui.mountConsole(makeConsole()));
  await ui.run('bind ` "cl_name bound"');
  await ui.press('Backquote');
  await expect(ui.prompt).toBeFocused();
  expect(await ui.value('cl_name')).toBe('player');
});

test('the pointer is locked without raw input where that is unsupported', async ({ page, ui }) => {
  await ui.open({ pointerLock: { unadjustedMovement: true } });
  await page.evaluate(() => {
    const lock = canvas.requestPointerLock.bind(canvas);
    canvas.requestPointerLock = (options) =>
      options ? Promise.reject(new DOMException('No raw input', 'NotSupportedError')) : lock();
    canvas.onclick = () => canvas.requestPointerLock();
  });
  const lockedTo = () => page.evaluate(() => document.pointerLockElement?.id);
  await page.locator('#canvas').click();
  await expect.poll(lockedTo).toBe('canvas');
  await ui.press('Backquote');
  await expect.poll(lockedTo).toBeUndefined();
  await ui.press('Backquote');
  await expect.poll(lockedTo).toBe('canvas');
});
