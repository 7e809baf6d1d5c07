import { expect, test } from './fixtures.js';

const recordKeys = (page) =>
  page.evaluate(() => {
    window.heard = [];
    for (const type of ['keydown', 'keypress', 'keyup'])
      addEventListener(type, ({ key }) => heard.push(key));
  });

/** Opens a console on a panel with one button, which `arrange` is given in the page. */
async function openWithButton({ page, ui }, arrange) {
  await ui.open(null);
  await page.evaluate(() => {
    const content = h('div', null, h('button', null, 'Go'));
    setup({ defaultOpen: true, panels: [{ id: 'log', title: 'Own', content }] });
  });
  await ui.button('Go').evaluate(arrange);
}

test('typing goes on in the prompt after a click on Latest', async ({ page, ui }) => {
  await ui.open();
  await page.evaluate(() => addLines(300));
  await recordKeys(page);
  await ui.log.hover();
  await page.mouse.wheel(0, -600);
  await page.getByRole('button', { name: /Latest/ }).click();
  await page.keyboard.type('wasd');
  await expect(ui.prompt).toHaveValue('wasd');
  await ui.press('Escape');
  await expect(ui.prompt).toHaveCount(0);
  expect(await page.evaluate(() => heard)).toEqual([]);
});

for (const [fate, arrange] of Object.entries({
  removed: (button) => (button.onclick = () => button.remove()),
  moved: (button) => (button.onclick = () => button.parentNode.append(button)),
  disabled: (button) => (button.onclick = () => (button.disabled = true)),
  hidden: (button) => (button.onclick = () => (button.parentNode.hidden = true)),
  invisible: (button) => (button.onclick = () => (button.style.visibility = 'hidden')),
  inert: (button) => (button.onclick = () => (button.parentNode.inert = true)),
})) {
  test(`the prompt gets the focus of an element that is ${fate}`, async ({ page, ui }) => {
    await openWithButton({ page, ui }, arrange);
    await ui.button('Go').click();
    await expect(ui.prompt).toBeFocused();
  });
}

test('a key that comes before the next frame finds the prompt too', async ({ page, ui }) => {
  await openWithButton({ page, ui }, (button) => (button.onclick = () => button.remove()));
  await recordKeys(page);
  await page.evaluate(() => (window.requestAnimationFrame = () => 0));
  await page.mouse.click(...(await ui.button('Go').evaluate(centreOf)));
  await page.keyboard.type('wasd');
  expect(await page.evaluate(() => [document.activeElement.value, heard])).toEqual(['wasd', []]);
});

function centreOf(element) {
  const { x, y, width, height } = element.getBoundingClientRect();
  return [x + width / 2, y + height / 2];
}

test('a click on the game takes the focus, and the console does not take it back', async ({
  page,
  ui,
}) => {
  await ui.open();
  await ui.filter.click();
  await recordKeys(page);
  await page.mouse.click(5, 670);
  await ui.frames();
  await ui.press('w');
  expect(await page.evaluate(() => heard)).toEqual(['w', 'w', 'w']);
});

test('Tab stays in a prompt that has text, and Shift+Tab or an empty line leaves', async ({
  page,
  ui,
}) => {
  await ui.open();
  for (const line of ['nothing_like_it', 'sv_gra', 'cl_bob', 'echo hi ']) {
    await ui.prompt.fill(line);
    await ui.press('Tab', 'Tab', 'Tab');
    await expect(ui.prompt).toBeFocused();
  }
  await ui.press('Shift+Tab');
  await expect(ui.prompt).not.toBeFocused();
  await ui.prompt.fill('');
  await page.keyboard.press('Tab');
  await expect(ui.button('Submit')).toBeFocused();
});

for (const types of [['keypress'], ['keydown'], ['keyup'], ['keydown', 'keypress', 'keyup']]) {
  test(`editing and buttons work under an earlier listener that cancels ${types}`, async ({
    page,
    ui,
  }) => {
    await ui.open(null);
    await page.evaluate((all) => {
      for (const type of all) addEventListener(type, (event) => event.preventDefault(), true);
      setup({ defaultOpen: true });
    }, types);
    await page.keyboard.type('echo One two three');
    await ui.press('Control+Backspace', 'Home', 'Control+Delete');
    await expect(ui.prompt).toHaveValue(/^ ?One two $/);
    await ui.button('Options').press('Enter');
    await expect(ui.part('menu')).toBeVisible();
    await ui.press('Space');
    await expect(ui.part('menu')).toHaveCount(0);
  });
}

test.describe('of two consoles with one toggle key', () => {
  const openOnes = (page) => page.evaluate(() => [...openNames]);

  test.beforeEach(async ({ page, ui }) => {
    await ui.open(null);
    await page.evaluate(() => {
      window.openNames = new Set();
      window.mount = (name, props) => {
        const container = document.createElement('section');
        container.append(Object.assign(document.createElement('p'), { textContent: name }));
        document.getElementById('root').append(container);
        const onOpenChange = (open) => (open ? openNames.add(name) : openNames.delete(name));
        return ui.mountConsole(core.createConsole(), { container, onOpenChange, ...props });
      };
      mount('older');
      window.unmountNewer = mount('newer');
    });
  });

  test('the newest opens and closes, and the other once that is gone', async ({ page, ui }) => {
    await ui.press('Backquote');
    expect(await openOnes(page)).toEqual(['newer']);
    await ui.press('Backquote');
    expect(await openOnes(page)).toEqual([]);
    await page.evaluate(() => unmountNewer());
    await ui.press('Backquote');
    expect(await openOnes(page)).toEqual(['older']);
  });

  test('the one last pointed at opens, and an open one closes first', async ({ page, ui }) => {
    await page.getByText('older').hover();
    await page.locator('#canvas').hover();
    await ui.press('Backquote');
    expect(await openOnes(page)).toEqual(['older']);
    await page.evaluate(() => mount('newest'));
    await ui.press('Backquote');
    expect(await openOnes(page)).toEqual([]);
  });

  test('a third with a key of its own takes only that', async ({ page, ui }) => {
    await page.evaluate(() => mount('other', { toggleKeys: ['F2'] }));
    await ui.press('Backquote');
    expect(await openOnes(page)).toEqual(['newer']);
  });

  test('one from a second copy of the package is the newest', async ({ page, ui }) => {
    await page.evaluate(async () => {
      // It replaces the global `ui`.
      await import(`${document.querySelector('script').src}?again`);
      mount('reloaded');
    });
    await ui.press('Backquote');
    expect(await openOnes(page)).toEqual(['reloaded']);
    await page.keyboard.type('wasd');
    await expect(ui.prompt).toHaveValue('wasd');
  });

  test('a gamepad opens one', async ({ page, ui }) => {
    await page.evaluate(() => {
      window.pad = { buttons: Array.from({ length: 10 }, () => ({ pressed: false })), axes: [] };
      navigator.getGamepads = () => [pad];
      dispatchEvent(new Event('gamepadconnected'));
      pad.buttons[8].pressed = pad.buttons[9].pressed = true;
    });
    await ui.frames();
    expect(await openOnes(page)).toEqual(['newer']);
  });

  test('three fingers open one', async ({ page }) => {
    const cdp = await page.context().newCDPSession(page);
    await cdp.send('Input.dispatchTouchEvent', {
      type: 'touchStart',
      touchPoints: [100, 150, 200].map((x, id) => ({ x, y: 600, id })),
    });
    await expect.poll(() => openOnes(page)).toEqual(['newer']);
  });
});

test('a console that opens in a frame leaves the focus in a field of the page around', async ({
  page,
}) => {
  const url = `${process.env.HARNESS_URL}portal`;
  const body =
    '<link rel="icon" href="data:,"><input aria-label="Search"><iframe src="/"></iframe>';
  await page.route(url, (route) => route.fulfill({ contentType: 'text/html', body }));
  await page.goto(url);
  await page.getByLabel('Search').click();
  const [frame] = page.mainFrame().childFrames();
  await frame.evaluate(() => setup({ defaultOpen: true }));
  await expect(frame.getByRole('combobox')).toBeAttached();
  await page.keyboard.type('abc');
  await expect(page.getByLabel('Search')).toHaveValue('abc');
});
