import { expect, test } from './fixtures.js';

const heldNow = (page) => page.evaluate(() => [...held]);

async function sendKey(page, event) {
  const cdp = await page.context().newCDPSession(page);
  await cdp.send('Input.dispatchKeyEvent', {
    type: event.text ? 'keyDown' : 'rawKeyDown',
    ...event,
  });
  await cdp.send('Input.dispatchKeyEvent', { ...event, type: 'keyUp', text: undefined });
  return cdp;
}

test.describe('the toggle key', () => {
  test.beforeEach(({ ui }) => ui.open({}));

  for (const [key, code] of [
    ['²', 'Backquote'],
    ['§', 'Backquote'],
    ['§', 'IntlBackslash'],
    ['ё', 'Backquote'],
  ]) {
    test(`works where ${code} gives ${key}, and types nothing`, async ({ page, ui }) => {
      await sendKey(page, { key, code, text: key });
      await expect(ui.prompt).toBeFocused();
      await expect(ui.prompt).toHaveValue('');
      await sendKey(page, { key, code, text: key });
      await expect(ui.prompt).toHaveCount(0);
    });
  }

  for (const [how, finish] of Object.entries({
    'a composition': async (cdp, page) => (
      await cdp.send('Input.imeSetComposition', { text: '^', selectionStart: 1, selectionEnd: 1 }),
      page.keyboard.type('a')
    ),
    'a composed letter': (cdp) => cdp.send('Input.insertText', { text: 'â' }),
    'a spare accent': async (cdp, page) => (
      await cdp.send('Input.insertText', { text: '^' }),
      page.keyboard.type('a')
    ),
  })) {
    test(`as a dead key leaves no accent, when the system sends ${how}`, async ({ page, ui }) => {
      await finish(await sendKey(page, { key: 'Dead', code: 'Backquote' }), page);
      await page.keyboard.type('^');
      await expect(ui.prompt).toHaveValue('a^');
    });
  }

  test('does not flicker when held, lets ~ be typed, and never reaches the binds', async ({
    page,
    ui,
  }) => {
    await ui.run('bind ` +go');
    for (let repeat = 0; repeat < 4; repeat++) await page.keyboard.down('Backquote');
    expect(await heldNow(page)).toEqual([]);
    await page.keyboard.up('Backquote');
    await ui.press('Shift+Backquote');
    await expect(ui.prompt).toHaveValue('~');
  });

  test('is a character in another field of the page, where binds are silent too', async ({
    page,
    ui,
  }) => {
    await ui.run('bind w "cl_name bound"');
    await page.getByLabel('Chat').pressSequentially('`w');
    await expect(page.getByLabel('Chat')).toHaveValue('`w');
    expect([await ui.prompt.count(), await ui.value('cl_name')]).toEqual([0, 'player']);
  });

  test('can be other keys and chords, and closing gives the focus back', async ({ page, ui }) => {
    await ui.open({ toggleKeys: ['F1', 'ctrl+k'] });
    await page.locator('#canvas').focus();
    await ui.press('Backquote', 'k', 'Control+k');
    await expect(ui.prompt).toBeFocused();
    await ui.press('F1');
    await expect(page.locator('#canvas')).toBeFocused();
  });
});

for (const when of ['before', 'after']) {
  test(`typing works on a page that began to cancel all keys in the capture phase ${when} the console mounted`, async ({
    page,
    ui,
  }) => {
    await ui.open(null);
    await page.evaluate((order) => {
      window.moved = [];
      if (order === 'after') setup({});
      addEventListener(
        'keydown',
        (event) => (event.preventDefault(), order === 'after' && moved.push(event.code)),
        true,
      );
      for (const target of [window, document])
        target.addEventListener('keydown', ({ code }) => moved.push(code));
      if (order === 'before') setup({});
      con.execute('bind w +go');
    }, when);
    await ui.frames();
    await ui.press('Backquote');
    await page.keyboard.type('wasd zz');
    await ui.press(
      'ArrowLeft',
      'Backspace',
      'Space',
      'Home',
      'Delete',
      'End',
      'Shift+ArrowLeft',
      'Q',
    );
    await expect(ui.prompt).toHaveValue('asd  Q');
    expect([await page.evaluate(() => moved), await heldNow(page)]).toEqual([[], []]);
  });
}

test.describe('binds', () => {
  test.beforeEach(({ ui }) => ui.open({}));

  test('hear the keyboard, chords, mouse buttons and the wheel while the console is closed', async ({
    page,
    ui,
  }) => {
    await ui.run(
      'bind w +go w; bind ctrl+e +go chord; bind mouse1 +go left; bind mouse2 +go right; bind mwheelup toggle cl_bob',
    );
    await page.locator('#canvas').hover();
    await page.mouse.wheel(0, -100);
    await page.mouse.down();
    await page.mouse.down({ button: 'right' });
    for (const key of ['w', 'Control', 'e']) await page.keyboard.down(key);
    expect([await heldNow(page), await ui.value('cl_bob')]).toEqual([
      ['left', 'right', 'w', 'chord'],
      '0',
    ]);
    await page.mouse.up();
    await page.keyboard.up('e');
    expect(await heldNow(page)).toEqual(['right', 'w']);
  });

  test('let go of a mouse button whose press becomes a drag of the browser’s', async ({
    page,
    ui,
  }) => {
    await ui.run('bind mouse1 +go left; bind w +go w');
    await page.locator('#canvas').evaluate((canvas) => (canvas.draggable = true));
    await page.locator('#canvas').hover({ position: { x: 20, y: 20 } });
    await page.keyboard.down('w');
    await page.mouse.down();
    expect(await heldNow(page)).toEqual(['w', 'left']);
    await page.mouse.move(200, 200, { steps: 3 });
    await page.mouse.up();
    await expect.poll(() => heldNow(page)).toEqual(['w']);
  });

  for (const [target, event] of [
    ['window', 'blur'],
    ['document', 'visibilitychange'],
  ]) {
    test(`let go at the ${event} of a switch of tabs`, async ({ page, ui }) => {
      await ui.run('bind w +go');
      await page.keyboard.down('w');
      expect(await heldNow(page)).toHaveLength(1);
      // A headless browser keeps every tab focused, so the event is sent by hand.
      await page.evaluate(
        ([where, type]) => window[where].dispatchEvent(new Event(type)),
        [target, event],
      );
      expect(await heldNow(page)).toEqual([]);
    });
  }
});

test('a gamepad drives binds, opens the console, and walks suggestions and history', async ({
  page,
  ui,
}) => {
  await ui.open({});
  await page.evaluate(() => {
    window.pad = {
      buttons: Array.from({ length: 17 }, () => ({ pressed: false })),
      axes: [0, 0, 0, 0],
    };
    navigator.getGamepads = () => [null, pad];
    dispatchEvent(new Event('gamepadconnected'));
    con.submit('bind lstick_left +go stick; bind a_button toggle cl_bob');
    con.submit('echo again');
  });
  async function tap(...buttons) {
    for (const pressed of [true, false]) {
      await page.evaluate(
        ([all, down]) => all.forEach((index) => (pad.buttons[index].pressed = down)),
        [buttons, pressed],
      );
      await ui.frames();
    }
  }
  for (const [push, expected] of [
    [-0.3, []],
    [-0.9, ['stick']],
    [-0.4, ['stick']],
    [0, []],
  ]) {
    await page.evaluate((x) => (pad.axes[0] = x), push);
    await ui.frames();
    expect(await heldNow(page)).toEqual(expected);
  }
  await tap(0);
  await tap(8, 9);
  await tap(12);
  await expect(ui.prompt).toHaveValue('echo again');
  await tap(0);
  await tap(13);
  await tap(0);
  await expect(ui.prompt).toHaveValue('+go ');
  await tap(1);
  await expect(ui.prompt).toHaveCount(0);
  expect(await ui.value('cl_bob')).toBe('0');
});

test('an idle gamepad of unknown layout holds nothing', async ({ page, ui }) => {
  await ui.open({});
  await ui.run('bind lstick_left +go left; bind rstick_left +go trigger');
  await page.evaluate(() => {
    navigator.getGamepads = () => [{ mapping: '', buttons: [], axes: [-1, 0, -1, 0] }];
    dispatchEvent(new Event('gamepadconnected'));
  });
  expect(await heldNow(page)).toEqual(['left']);
});

test('shortcuts work on a layout without Latin letters', async ({ page, ui }) => {
  await ui.open();
  await sendKey(page, { key: 'к', code: 'KeyR', modifiers: 2 });
  await expect(ui.part('summary')).toHaveText('Searching the history');
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 360, height: 700 }, hasTouch: true, isMobile: true });

  test('a button opens it, targets are large, and there are keys for Tab and history', async ({
    page,
    ui,
  }) => {
    await ui.open({});
    await ui.button('Open the console').tap();
    await ui.submit('echo old');
    await page.keyboard.type('sv_gra');
    await ui.button('Tab').tap();
    await expect(ui.prompt).toHaveValue('sv_gravity ');
    await ui.button('Previous').tap();
    await expect(ui.prompt).toHaveValue('echo old');
    await expect(ui.prompt).toBeFocused();
    for (const button of await ui.part('window').locator('button').all()) {
      const { x, width, height } = await button.boundingBox();
      expect([Math.min(width, height) >= 36, x + width <= 360]).toEqual([true, true]);
    }
  });

  test('three fingers open it, and the prompt stays above an on-screen keyboard', async ({
    page,
    ui,
  }) => {
    await ui.open({});
    const cdp = await page.context().newCDPSession(page);
    await cdp.send('Input.dispatchTouchEvent', {
      type: 'touchStart',
      touchPoints: [100, 150, 200].map((x, id) => ({ x, y: 600, id })),
    });
    await expect(ui.prompt).toBeVisible();
    await page.evaluate(() => {
      Object.defineProperty(visualViewport, 'height', { value: 300 });
      visualViewport.dispatchEvent(new Event('resize'));
    });
    await expect.poll(async () => (await ui.prompt.boundingBox()).y).toBeLessThan(300 - 36);
  });
});
