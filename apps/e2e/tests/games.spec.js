import { expect, test } from './fixtures.js';
import { WITH_WEBGL } from './webgl.js';

test.use({
  viewport: { width: 480, height: 320 },
  launchOptions: WITH_WEBGL,
});

function permutations(items) {
  if (items.length === 0) return [[]];
  return items.flatMap((first) =>
    permutations(items.filter((item) => item !== first)).map((rest) => [first, ...rest]),
  );
}

/** Every order in which the press comes before its release, and the opening before the closing. */
const ordersOf = (...steps) =>
  permutations(steps).filter(
    (order) =>
      order.indexOf('press') < order.indexOf('release') &&
      order.indexOf('open') < order.indexOf('close'),
  );

/** An engine may keep its input for its next frame. */
const readPlayer = (page) =>
  page.evaluate(async () => {
    await new Promise(requestAnimationFrame);
    return player;
  });

/** The frame takes the focus as another window would: the page gets `blur`, and no more keys. */
const leavePage = (page) =>
  page.evaluate(() => {
    window.leftAt = document.activeElement;
    frames[0].focus();
  });

const comeBack = (page) =>
  page.evaluate(() => {
    window.focus();
    leftAt.focus();
  });

async function playKeyOrder({ page, ui }, order) {
  const title = order.join(', ');
  let open = false;
  let away = false;
  let walking = false;
  for (const step of order) {
    // A release while the user is away is lost.
    if (away && step !== 'release') {
      await comeBack(page);
      away = false;
    }
    if (step === 'press') {
      await page.keyboard.down('d');
      walking = !open;
    } else if (step === 'release') {
      await page.keyboard.up('d');
      walking = false;
    } else if (step === 'blur') {
      await leavePage(page);
      away = true;
      walking = false;
    } else {
      await ui.press('Backquote');
      open = step === 'open';
    }
    if (open && !away) await ui.press('w');
    expect(await readPlayer(page), `${step} in ${title}`).toMatchObject({ walking, jumps: 0 });
    if (step === 'open') expect(await ui.prompt.inputValue(), title).toMatch(/w$/);
  }
  if (away) await comeBack(page);
}

async function playMouseOrder({ page, ui }, order) {
  let open = false;
  let firing = false;
  for (const step of order) {
    // The open console is in the middle of the page, and the canvas in its corner.
    if (open) await page.mouse.move(240, 160);
    else await page.mouse.move(40, 40);
    if (step === 'press') {
      await page.mouse.down();
      firing = !open;
    } else if (step === 'release') {
      await page.mouse.up();
      firing = false;
    } else {
      await ui.press('Backquote');
      open = step === 'open';
    }
    expect(await readPlayer(page), `${step} in ${order.join(', ')}`).toMatchObject({ firing });
  }
}

for (const engine of ['kaplay', 'phaser', 'pixi', 'three']) {
  test(`${engine} hears nothing that is typed, and is left holding nothing, in any order`, async ({
    page,
    ui,
  }) => {
    await page.goto(`${process.env.GAMES_URL}?engine=${engine}`);
    await page.waitForFunction(() => window.player);
    await page.locator('canvas').click();

    for (const order of ordersOf('press', 'open', 'release', 'blur', 'close'))
      await playKeyOrder({ page, ui }, order);
    for (const order of ordersOf('press', 'open', 'release', 'close'))
      await playMouseOrder({ page, ui }, order);

    await page.keyboard.down('w');
    const { x, jumps } = await readPlayer(page);
    expect([x > 0, jumps]).toEqual([true, 1]);
  });
}
