import { expect, test } from './fixtures.js';

async function lockPointer(page) {
  await page.evaluate(() => (canvas.onclick = () => canvas.requestPointerLock()));
  await page.locator('#canvas').click();
  await page.waitForFunction(() => document.pointerLockElement);
}

test('opening frees the pointer lock, and closing takes it again', async ({ page, ui }) => {
  await ui.open({});
  const lockedTo = () => page.evaluate(() => document.pointerLockElement?.id);
  await lockPointer(page);
  await expect.poll(lockedTo).toBe('canvas');
  await ui.press('Backquote');
  await expect.poll(lockedTo).toBeUndefined();
  await ui.press('Backquote');
  await expect.poll(lockedTo).toBe('canvas');
});

for (const id of ['stage', 'canvas']) {
  test(`it shows and takes input while the ${id} is fullscreen`, async ({ page, ui }) => {
    await ui.open({});
    const full = () => page.evaluate(() => document.fullscreenElement?.id);
    await page.evaluate(
      (name) => (canvas.onclick = () => document.getElementById(name).requestFullscreen()),
      id,
    );
    await page.locator('#canvas').click();
    await expect.poll(full).toBe(id);
    await ui.press('Backquote');
    await expect(ui.prompt).toBeFocused();
    await page.keyboard.type('echo big');
    await ui.button('Submit').click();
    await expect(ui.log).toContainText('console: big');
    expect((await page.locator(`#${id}`).boundingBox()).width).toBe(
      await page.evaluate(() => innerWidth),
    );
    await ui.press('Backquote');
    await expect.poll(full).toBe(id);
  });
}

test.describe('locking the pointer again', () => {
  async function openOverLock({ page, ui }, props) {
    await ui.open(props);
    await lockPointer(page);
    await ui.press('Backquote');
    await page.evaluate(() => {
      window.requests = [];
      canvas.requestPointerLock = (options) => void requests.push(options ?? {});
    });
    return () => page.evaluate(() => requests);
  }

  test('waits until Escape is up, and has the options that it was given', async ({ page, ui }) => {
    const pointerLock = { unadjustedMovement: true };
    const requests = await openOverLock({ page, ui }, { pointerLock });
    await page.keyboard.down('Escape');
    await expect(ui.prompt).toHaveCount(0);
    await ui.frames(20);
    expect(await requests()).toEqual([]);
    await page.keyboard.up('Escape');
    await expect.poll(requests).toEqual([pointerLock]);
  });

  test('is dropped if the console has opened again meanwhile', async ({ page, ui }) => {
    const requests = await openOverLock({ page, ui }, {});
    await page.keyboard.down('Escape');
    await ui.press('Backquote');
    await page.keyboard.up('Escape');
    await ui.frames(20);
    expect(await requests()).toEqual([]);
  });

  test('can be left to the game', async ({ page, ui }) => {
    const requests = await openOverLock({ page, ui }, { pointerLock: false });
    await ui.press('Backquote');
    await expect(ui.prompt).toHaveCount(0);
    expect(await requests()).toEqual([]);
  });
});

test('presses and the wheel on the console do not reach the game, nor can it cancel them', async ({
  page,
  ui,
}) => {
  await ui.open();
  await page.evaluate(() => {
    window.heard = [];
    for (const type of ['pointerdown', 'mousedown', 'click', 'dblclick', 'contextmenu', 'wheel'])
      document.addEventListener(type, (event) => (heard.push(type), event.preventDefault()), {
        passive: false,
      });
  });
  await ui.log.dblclick();
  await page.mouse.wheel(0, 100);
  await ui.log.click({ button: 'right' });
  await ui.filter.click();
  await expect(ui.filter).toBeFocused();
  expect(await page.evaluate(() => heard)).toEqual([]);
  await page.mouse.click(5, 300);
  expect(await page.evaluate(() => heard)).toContain('click');
});

test('it closes when a bare canvas goes fullscreen over it, and opens there again', async ({
  page,
  ui,
}) => {
  await ui.open();
  await page.evaluate(() => con.command('full', { run: () => canvas.requestFullscreen() }));
  await ui.submit('full');
  await expect(ui.prompt).toHaveCount(0);
  await ui.press('Backquote');
  await expect(ui.prompt).toBeFocused();
});

test('it shows while the host of its shadow root is fullscreen', async ({ page, ui }) => {
  await ui.open(null);
  await page.evaluate(() => {
    const host = document.body.appendChild(document.createElement('div'));
    const container = host.attachShadow({ mode: 'open' });
    container.append(document.querySelector('link[rel=stylesheet]').cloneNode());
    ui.mountConsole(makeConsole(), { container });
    canvas.onclick = () => host.requestFullscreen();
  });
  await page.locator('#canvas').click();
  await page.waitForFunction(() => document.fullscreenElement);
  await ui.press('Backquote');
  await expect(ui.prompt).toBeVisible();
  await expect(ui.prompt).toBeFocused();
});

for (const ending of ['close', 'remove']) {
  test(`it takes input over a modal dialog, and outlasts its ${ending}()`, async ({ page, ui }) => {
    await ui.open({});
    await page.evaluate(() => {
      window.menu = document.body.appendChild(document.createElement('dialog'));
      menu.append('Paused');
      menu.showModal();
    });
    await ui.press('Backquote');
    await expect(ui.prompt).toBeFocused();
    await page.keyboard.type('echo paused');
    await ui.button('Submit').click();
    await expect(ui.log).toContainText('console: paused');
    await page.evaluate((method) => menu[method](), ending);
    await ui.filter.click();
    await expect(ui.filter).toBeFocused();
  });
}

test("a host's panel keeps its own dialogs, and its listeners on the document", async ({
  page,
  ui,
}) => {
  await ui.open(null);
  await page.evaluate(() => {
    document.addEventListener(
      'click',
      ({ target }) => target.id === 'ask' && target.nextSibling.showModal(),
    );
    const content = h(
      'div',
      null,
      h('button', { id: 'ask' }, 'Ask'),
      h('dialog', null, h('input', { 'aria-label': 'Answer' })),
    );
    setup({ defaultOpen: true, panels: [{ id: 'own', title: 'Own', content }] });
  });
  await page.getByRole('tab', { name: 'Own' }).click();
  await ui.button('Ask').click();
  await page.keyboard.type('yes');
  await expect(page.getByLabel('Answer')).toHaveValue('yes');
});

test("something in a host's panel can go fullscreen", async ({ page, ui }) => {
  await ui.open(null);
  await page.evaluate(() => {
    const content = h('button', { onClick: ({ target }) => target.requestFullscreen() }, 'Map');
    setup({ defaultOpen: true, panels: [{ id: 'log', title: 'Own', content }] });
  });
  await ui.button('Map').click();
  await page.waitForFunction(() => document.fullscreenElement);
  await ui.frames();
  expect(await page.evaluate(() => document.elementFromPoint(100, 100).textContent)).toBe('Map');
});

test('a host that mounts it only while open gets the pointer freed and locked again', async ({
  page,
  ui,
}) => {
  await ui.open(null);
  await lockPointer(page);
  await page.evaluate(() => setup({ open: true, onOpenChange: () => render(null) }));
  await page.waitForFunction(() => !document.pointerLockElement);
  await expect(ui.prompt).toBeFocused();
  await ui.press('Escape');
  await expect.poll(() => page.evaluate(() => document.pointerLockElement?.id)).toBe('canvas');
});

test('it can be mounted open over a fullscreen canvas', async ({ page, ui }) => {
  await ui.open(null);
  await page.evaluate(() => {
    canvas.onclick = () => canvas.requestFullscreen();
    addEventListener('keydown', () => setup({ defaultOpen: true }), { once: true });
  });
  await page.locator('#canvas').click();
  await page.waitForFunction(() => document.fullscreenElement);
  await ui.press('F2');
  await expect.poll(() => page.evaluate(() => document.fullscreenElement?.tagName)).toBe('HTML');
  await expect(ui.prompt).toBeFocused();
});
