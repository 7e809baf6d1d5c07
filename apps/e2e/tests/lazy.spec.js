import { expect, test as base } from './fixtures.js';

const test = base.extend({
  /** The game, with a network on which the windows wait until the test lets them through. */
  async lazy({ page, problems }, provide) {
    const waiting = [];
    let requests = 0;
    await page.route(/standalone/, (route) => {
      requests++;
      waiting.push(route);
    });
    async function nextRequest() {
      await expect.poll(() => waiting.length).toBe(1);
      return waiting.pop();
    }
    await page.goto(process.env.LAZY_URL);
    await provide({
      field: page.locator('[data-tilde=loading]').locator('textarea, input'),
      requests: () => requests,
      start: (props, options) => page.evaluate((args) => start(...args), [props, options]),
      game: () => page.evaluate(() => game),
      async arrive() {
        await (await nextRequest()).continue();
        await expect(page.locator('.tilde-layer')).toBeAttached();
      },
      async fail() {
        await expect
          .poll(async () => {
            await waiting.pop()?.abort();
            return page.getByRole('alert').allTextContents();
          })
          .toEqual(['The console could not be loaded.']);
        for (const problem of problems.splice(0)) expect(problem).toContain('ERR_FAILED');
      },
      nextRequest,
    });
  },
});

const logText = (page) => page.evaluate(() => con.log.text());

function plugInPad(page) {
  return page.evaluate(() => {
    window.pad = { buttons: Array.from({ length: 10 }, () => ({ pressed: false })), axes: [] };
    navigator.getGamepads = () => [pad];
    dispatchEvent(new Event('gamepadconnected'));
  });
}

test('binds and capture work with nothing fetched, and go on once after the load', async ({
  page,
  ui,
  lazy,
}) => {
  await plugInPad(page);
  await page.evaluate(() => {
    start({ captureConsole: true });
    console.log('first frame');
  });
  await ui.press('w');
  await page.locator('#canvas').click();
  await page.evaluate(() => (pad.buttons[0].pressed = true));
  await ui.frames();
  await page.evaluate(() => (pad.buttons[0].pressed = false));
  await ui.frames();
  expect((await lazy.game()).moves.join('')).toBe('+-+-+-');
  expect(lazy.requests()).toBe(0);
  await expect(page.locator('.tilde')).toHaveCount(0);

  await page.evaluate(() => void con.watch('fps', () => 60));
  await lazy.arrive();
  await ui.press('w');
  await page.evaluate(() => console.log('later'));
  expect((await lazy.game()).moves.join('')).toBe('+-+-+-+-');
  expect(await logText(page)).toMatch(/first frame\n.*later$/);
});

test('what is typed during the load reaches the prompt, and never the game', async ({
  page,
  ui,
  lazy,
}) => {
  await lazy.start();
  await page.locator('#canvas').focus();
  await ui.press('Backquote');
  await ui.submit('cl_name wasd');
  await page.keyboard.type('echo wrld');
  await ui.press('Tab', 'ArrowLeft', 'ArrowLeft', 'ArrowLeft');
  await page.keyboard.down('o');
  await lazy.arrive();
  await page.keyboard.up('o');
  await expect(lazy.field).toHaveCount(0);
  await page.keyboard.type('w');
  await expect(ui.prompt).toHaveValue('echo wowrld');
  await expect(ui.part('window')).toHaveCSS('position', 'absolute');
  await expect(ui.log).toContainText('cl_name wasd');
  expect(await ui.value('cl_name')).toBe('wasd');

  await ui.press('Backquote');
  await expect(page.locator('#canvas')).toBeFocused();
  expect(await lazy.game()).toEqual({ heard: [], moves: [], opens: [true, false] });
});

test('closed again before the load, it stays closed and keeps the line', async ({
  page,
  ui,
  lazy,
}) => {
  await lazy.start();
  await ui.press('Backquote', 'e', 'Escape', 'w');
  expect((await lazy.game()).moves).toEqual(['+', '-']);
  await lazy.arrive();
  await expect(ui.prompt).toHaveCount(0);
  await page.evaluate(() => con.execute('showconsole'));
  await expect(ui.prompt).toHaveValue('e');
});

test('a key and a button that are held through the load stay held until they go up', async ({
  page,
  ui,
  lazy,
}) => {
  await lazy.start();
  await plugInPad(page);
  await page.evaluate(() => {
    window.jump = [];
    con.command('+jump', { run: () => void jump.push('+') });
    con.command('-jump', { run: () => void jump.push('-') });
    con.execute('bind joy1 +jump');
    pad.buttons[0].pressed = true;
  });
  await page.keyboard.down('w');
  await page.evaluate(() => con.log.warn('low on memory'));
  await lazy.arrive();
  await expect(ui.part('notice')).toHaveText('low on memory');
  await page.keyboard.down('w');
  expect(await page.evaluate(() => [...game.moves, ...jump])).toEqual(['+', '+']);
  await page.keyboard.up('w');
  await page.evaluate(() => (pad.buttons[0].pressed = false));
  await expect.poll(() => page.evaluate(() => [...game.moves, ...jump].join(''))).toBe('+-+-');
});

test('the pointer is freed for the load, and locked again on closing', async ({
  page,
  ui,
  lazy,
}) => {
  const isLocked = () => page.evaluate(() => !!document.pointerLockElement);
  await lazy.start();
  await page.evaluate(() => void (canvas.onclick = () => canvas.requestPointerLock()));
  await page.locator('#canvas').click();
  await expect.poll(isLocked).toBe(true);
  await ui.press('Backquote');
  await lazy.arrive();
  await ui.frames(5);
  expect(await isLocked()).toBe(false);
  await ui.press('Backquote');
  await expect.poll(isLocked).toBe(true);
});

test('a failed load says so, frees the keys, and the next press tries again', async ({
  page,
  ui,
  lazy,
}) => {
  await lazy.start();
  await ui.press('Backquote', 'e');
  await lazy.fail();
  expect(await logText(page)).toContain('The console could not be loaded');
  await ui.press('w');
  expect(await lazy.game()).toEqual({
    heard: ['keydown KeyW', 'keyup KeyW'],
    moves: ['+', '-'],
    opens: [true, false],
  });
  expect(lazy.requests()).toBe(1);

  await ui.press('Backquote');
  await lazy.fail();
  await ui.press('Backquote', 'c');
  await lazy.arrive();
  await expect(ui.prompt).toHaveValue('ec');
  await expect(ui.part('load-failure')).toHaveCount(0);
});

test('where the address that failed goes on failing, the retry uses another', async ({
  page,
  ui,
  lazy,
  problems,
}) => {
  await lazy.start();
  await ui.press('Backquote');
  await lazy.fail();
  // As in a browser that remembers the failure.
  await page.route(/standalone[^?]*$/, (route) => route.abort());
  await ui.press('Backquote', 'e');
  await lazy.arrive();
  await ui.submit('cho again');
  expect(await logText(page)).toMatch(/ again\n.*again$/);
  for (const problem of problems.splice(0)) expect(problem).toContain('ERR_FAILED');
});

test('an inline console loads at once, and has a button to try again', async ({ ui, lazy }) => {
  await lazy.start({ mode: 'inline' });
  await lazy.fail();
  await ui.button('Try again').click();
  await lazy.arrive();
  await expect(ui.prompt).toBeVisible();
});

test('a locked console shows and fetches nothing without its unlock chord', async ({
  page,
  ui,
  lazy,
}) => {
  await page.evaluate(() => {
    function unlock(token) {
      window.offered = token;
      return 'cheat';
    }
    start({ tweaks: true }, { build: 'release', unlock });
    con.cvar('fov', 90, { pinned: true });
    con.log.error('broken');
    con.execute('showconsole');
  });
  await ui.press('Backquote');
  await ui.frames();
  await expect(page.locator('.tilde')).toHaveCount(0);
  expect(lazy.requests()).toBe(0);

  await ui.press('Control+Shift+Backquote', 'a');
  await expect(lazy.field).toHaveAttribute('type', 'password');
  await lazy.arrive();
  await ui.submit('b');
  expect(await page.evaluate(() => offered)).toBe('ab');
  await expect(ui.prompt).toHaveValue('');
  expect(await page.evaluate(() => con.history.entries)).toEqual([]);
});

const REASONS = {
  defaultOpen: ['window', () => start({ defaultOpen: true })],
  toggleconsole: ['window', () => (start(), con.execute('toggleconsole'))],
  'a pinned name': ['tweaks', () => (start(), void con.cvar('fov', 90, { pinned: true }))],
  'a saved torn-off tab': [
    'line',
    () => {
      const con = createConsole();
      con.log.info('hello');
      con.layout.set('tornOff', ['log']);
      mountConsole(con);
    },
  ],
  'a toggle key that no keyboard has': ['notice', () => start({ toggleKeys: ['ö'] })],
  'Back and Start': [
    'window',
    () => {
      start();
      pad.buttons[8].pressed = pad.buttons[9].pressed = true;
    },
  ],
};
for (const [reason, [part, cause]] of Object.entries(REASONS))
  test(`the windows load for ${reason}`, async ({ page, ui, lazy }) => {
    await plugInPad(page);
    await page.evaluate(cause);
    await lazy.arrive();
    await expect(ui.part(part).first()).toBeVisible();
  });

test('the windows load for three fingers', async ({ page, ui, lazy }) => {
  await lazy.start();
  const cdp = await page.context().newCDPSession(page);
  await cdp.send('Input.dispatchTouchEvent', {
    type: 'touchStart',
    touchPoints: [100, 150, 200].map((x, id) => ({ x, y: 600, id })),
  });
  await lazy.arrive();
  await expect(ui.prompt).toBeVisible();
});

test('a hidden Tweaks window loads only when it is shown', async ({ page, ui, lazy }) => {
  await lazy.start({ tweaks: false });
  await page.evaluate(() => void con.cvar('fov', 90, { pinned: true }));
  await ui.frames(5);
  expect(lazy.requests()).toBe(0);
  await ui.run('tweaks');
  await lazy.arrive();
  await expect(ui.part('tweaks')).toBeVisible();
});

test('a file that is made before the load is downloaded after it', async ({ page, ui, lazy }) => {
  await lazy.start();
  await ui.run('condump early.txt');
  const download = page.waitForEvent('download');
  await lazy.arrive();
  expect((await download).suggestedFilename()).toBe('early.txt');
});

test('unmounting during the load leaves nothing', async ({ page, ui, lazy }) => {
  const before = await page.locator('body').innerHTML();
  await lazy.start({ captureConsole: true });
  await ui.press('Backquote');
  const request = await lazy.nextRequest();
  await page.evaluate(() => unmount());
  await request.continue();
  await page.evaluate(
    (url) => import(url).then(() => console.log('late')),
    request.request().url(),
  );
  await ui.press('Backquote', 'w');
  expect(await page.locator('body').innerHTML()).toBe(before);
  expect(await logText(page)).not.toContain('late');
  const { heard, moves } = await lazy.game();
  expect({ heard: heard.length, moves }).toEqual({ heard: 4, moves: [] });
});

test('stats load the windows only once they are shown', async ({ lazy, page, ui }) => {
  await lazy.start();
  await page.evaluate(() => void addStats(con));
  await ui.frames();
  expect(lazy.requests()).toBe(0);
  await ui.run('stat fps');
  await lazy.arrive();
  await expect(ui.part('stats')).toContainText('fps');
});

test('game time brings its transport row, which loads over a frozen page', async ({
  lazy,
  page,
  ui,
}) => {
  await lazy.start();
  await page.evaluate(() => {
    window.time = addGameTime(con, { page: true, paused: true });
  });
  await lazy.arrive();
  await ui.button('Step').click();
  await expect.poll(() => page.evaluate(() => time.frame)).toBe(1);
});
