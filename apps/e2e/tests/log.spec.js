import { expect, test } from './fixtures.js';
import { drag, firstLine, pointAt } from './pane.js';

test.beforeEach(async ({ page, ui }) => {
  await ui.open();
  await page.evaluate(() => {
    con.log.channel('physics', { color: '#5CB359' }).info('212 bodies, gravity 800');
    con.log.channel('physics').error('exploded');
    for (let repeat = 0; repeat < 3; repeat++) con.log.channel('render').warn('no material');
    con.log.info('plain \x1b[31mcrimson\x1b[0m %cforest', 'color: #2a2');
  });
  await expect(ui.part('line')).toHaveCount(4);
});

test('a line has its time and channel, in the colour of its channel or its level', async ({
  page,
  ui,
}) => {
  const lines = ui.part('line');
  await expect(lines).toHaveText([
    /^\[\d+\.\d{3}\] physics: 212 bodies/,
    /physics: exploded/,
    /render: no material×3/,
    /\] plain crimson forest$/,
  ]);
  await expect(lines.nth(0)).toHaveCSS('color', 'rgb(92, 179, 89)');
  await expect(lines.nth(1)).toHaveCSS('color', 'rgb(255, 102, 102)');
  await expect(page.getByText('forest')).toHaveCSS('color', 'rgb(34, 170, 34)');
  await page.evaluate(() => con.log.channel('physics', { script: true }).info('from a script'));
  await expect(lines.nth(4)).toHaveCSS('color', 'rgb(157, 209, 155)');
});

test('the filter dims or hides, highlights, and searches channels', async ({ ui }) => {
  await ui.filter.fill('PHYS,mater,-explo');
  await expect(ui.log.locator('[data-dimmed]')).toHaveText([/exploded/, /plain/]);
  await expect(ui.log.locator('mark')).toHaveText(['phys', 'mater']);
  await expect(ui.part('match-count')).toHaveText('2 of 4');
  await ui.button('Dim').click();
  await expect(ui.part('line')).toHaveText([/212/, /material/]);
});

test('levels and channels can be muted', async ({ page, ui }) => {
  await ui.button('warn 1').click();
  await expect(ui.part('line')).toHaveCount(3);
  await ui.button('Channels').click();
  await page.getByRole('checkbox', { name: 'physics' }).uncheck();
  await expect(ui.part('line')).toHaveText([/plain/]);
});

test('Enter and Shift+Enter jump between matches', async ({ page, ui }) => {
  await page.evaluate(() => addLines(3000));
  await ui.filter.fill('line 1500 ,line 2500 ');
  for (const [key, n] of [
    ['Shift+Enter', 2500],
    ['Shift+Enter', 1500],
    ['Enter', 2500],
  ]) {
    await ui.press(key);
    await expect(ui.log.locator('[data-selected]')).toContainText(`line ${n} `);
    await expect(ui.log.locator('[data-selected]')).toBeInViewport();
  }
});

test('a stack, a long line and an object fold and expand, and command output does not', async ({
  page,
  ui,
}) => {
  await page.evaluate(() => {
    con.log.clear();
    con.log.error('boom\n  at a\n  at b');
    con.log.info('x'.repeat(450));
    con.log.info({ filler: 'y'.repeat(120), deep: { secret: 42 } });
    con.execute('echo $"one\\ntwo"');
  });
  const lines = ui.part('line');
  await expect(lines).toHaveText([
    /boom \(\+2 lines\)$/,
    /x \(\+50 characters\)$/,
    /…\}$/,
    /one\ntwo$/,
  ]);
  await lines.first().click();
  await expect(lines.first()).toContainText('at b');
  await lines.nth(2).getByRole('button').press('Enter');
  await expect(lines.nth(2)).toContainText('secret: 42');
  await ui.press('Enter');
  await expect(lines.nth(2)).not.toContainText('secret');
});

test('double click takes a word, triple click a line, and Shift extends', async ({ page, ui }) => {
  await page.mouse.dblclick(...(await pointAt(page, 'gravity', 3)));
  expect(await ui.copy()).toBe('gravity');
  await ui.press('Shift+ArrowRight', 'Shift+ArrowRight');
  expect(await ui.copy()).toBe('gravity 8');
  await page.keyboard.down('Shift');
  await page.mouse.click(...(await pointAt(page, 'exploded', 4)));
  await page.keyboard.up('Shift');
  expect(await ui.copy()).toMatch(/^gravity 800\n\[.*\] physics: expl$/);
  await ui.press('Shift+ArrowDown');
  expect(await ui.copy()).toMatch(/exploded\n\[.*\] render: no m$/);
  await page.mouse.click(...(await pointAt(page, 'material')), { clickCount: 3 });
  expect(await ui.copy()).toMatch(/^\[[\d.]+\] render: no material$/);
});

test("the browser paints the selection, and its own menu's Copy gets it from out of sight", async ({
  page,
  ui,
}) => {
  await drag(page, await pointAt(page, 'bodies'), await pointAt(page, 'bodies', 6));
  expect(await page.evaluate(() => String(getSelection()))).toBe('bodies');
  await page.evaluate(() => addLines(500));
  await expect.poll(() => firstLine(page)).toBeGreaterThan(400);
  expect(
    await page.evaluate(() => (document.execCommand('copy'), navigator.clipboard.readText())),
  ).toBe('bodies');
  await ui.prompt.fill('typed');
  await ui.press('Control+a');
  expect(await ui.copy()).toBe('typed');
});

test('a selection that the browser made, as by touch, is kept too', async ({ page, ui }) => {
  await ui.log.focus();
  await page.evaluate(() => {
    const [first, second] = [...document.querySelectorAll('[data-tilde=line]')].map(
      (row) => row.lastChild,
    );
    getSelection().setBaseAndExtent(first, 13, second, 7);
  });
  await ui.frames();
  await page.evaluate(() => addLines(500));
  await ui.frames();
  expect(await ui.copy()).toMatch(/^bodies, gravity 800\n.*physics$/);
});

test('typing after a click in the log goes on in the prompt', async ({ page, ui }) => {
  await ui.log.click();
  await page.keyboard.type('Hi there');
  await expect(ui.prompt).toHaveValue('Hi there');
});

test('so does typing after a click on a control, and pasting', async ({ page, ui }) => {
  await ui.button('Dim').click();
  await page.keyboard.type('fov 5');
  await page.evaluate(() => navigator.clipboard.writeText('0'));
  await ui.log.click();
  await ui.press('Control+v');
  await expect(ui.prompt).toHaveValue('fov 50');
  expect(await ui.value('con_filtermode')).toBe('hide');
});

test('Page Up and Page Down scroll the log from the prompt', async ({ page, ui }) => {
  await page.evaluate(() => addLines(200));
  await expect.poll(() => firstLine(page)).toBeGreaterThan(180);
  await ui.press('PageUp');
  await expect(ui.part('follow')).toBeVisible();
  await ui.press('PageDown');
  await expect(ui.part('follow')).toBeHidden();
  await expect(ui.prompt).toBeFocused();
});

test('a flood skips drawings that would come too soon, and catches up by itself', async ({
  page,
  ui,
}) => {
  // With the clock stopped, every drawing after the first comes too soon.
  await page.evaluate(() => ((performance.now = () => 1e9), addLines(200)));
  await expect(ui.log).toContainText('line 199 ');
  await page.evaluate(() => addLines(200));
  await ui.frames(4);
  await expect(ui.log).toContainText('line 199 ');
  await page.evaluate(() => (performance.now = () => 2e9));
  await expect(ui.log).toContainText('line 399 ');
  await page.evaluate(() => addLines(1));
  await expect(ui.log).toContainText('line 400 ');
});

test('a jump to a match in the folded part of a line opens it', async ({ page, ui }) => {
  await page.evaluate(() => con.log.info('x '.repeat(300) + 'needle'));
  await ui.filter.fill('needle');
  await ui.press('Enter');
  await expect(ui.log.locator('mark')).toHaveText('needle');
});

test('text reaches 4.5:1 against any background that it is logged with', async ({ page, ui }) => {
  const count = await page.evaluate(() => {
    const codes = Array.from(
      { length: 256 },
      (_, n) => `\x1b[0;48;5;${n}${['', ';30', ';37', ';31'][n % 4]}m#`,
    );
    con.log.clear();
    con.log.info(
      codes.join('') + '%c#%c#',
      'background: yellow',
      'color: #777; background: #767676',
    );
    return codes.length + 2;
  });
  const pieces = ui.log.locator('[style*=background]');
  await expect(pieces).toHaveCount(count);
  const level = (color) =>
    color
      .match(/\d+/g)
      .map((part) => part / 255)
      .map((part) => (part <= 0.04045 ? part / 12.92 : ((part + 0.055) / 1.055) ** 2.4))
      .reduce((sum, part, at) => sum + part * [0.2126, 0.7152, 0.0722][at], 0.05);
  const pairs = await pieces.evaluateAll((all) =>
    all.map((piece) => getComputedStyle(piece)).map((css) => [css.color, css.backgroundColor]),
  );
  const ratios = pairs
    .map((pair) => pair.map(level))
    .map((pair) => Math.max(...pair) / Math.min(...pair));
  expect(Math.min(...ratios)).toBeGreaterThanOrEqual(4.5);
});

test('without wrapping, the view stays scrolled sideways past the last long line', async ({
  page,
  ui,
}) => {
  await ui.run('con_wrap 0');
  await page.evaluate(() => con.log.info('wide '.repeat(70)));
  await ui.frames();
  await ui.log.evaluate((log) => (log.scrollLeft = 600));
  await ui.frames();
  await page.evaluate(() => Array.from({ length: 99 }, (_, at) => con.log.info(String(at))));
  await expect(ui.log).not.toContainText('wide');
  expect(await ui.log.evaluate((log) => log.scrollLeft)).toBe(600);
});

test('Copy takes every shown line, and Clear empties the log', async ({ page, ui }) => {
  await ui.run('con_timestamps 0');
  await ui.button('Copy').click();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(
    'physics: 212 bodies, gravity 800\nphysics: exploded\nrender: no material\nplain crimson forest',
  );
  await ui.button('Clear').click();
  await expect(ui.part('line')).toHaveCount(0);
});

test('captureConsole takes calls, uncaught errors and rejections once, calls the originals, and is undone', async ({
  page,
  problems,
}) => {
  const texts = await page.evaluate(async () => {
    con.log.clear();
    const original = console.warn;
    const undo = [
      ui.captureConsole(con, { levels: ['warn', 'error'] }),
      ui.captureConsole(con, { levels: ['error'] }),
    ];
    con.log.addSink(({ text }) => console.info(text));
    console.log('skipped');
    console.warn('%s has %o', 'page', document.getElementById('stage'));
    console.assert(false, 'x is %d', 3);
    reportError(new RangeError('thrown'));
    dispatchEvent(
      new PromiseRejectionEvent('unhandledrejection', {
        promise: Promise.resolve(),
        reason: { code: 7 },
      }),
    );
    undo.reverse().forEach((stop) => stop());
    console.warn('after');
    return [
      console.warn === original,
      ...Array.from(
        { length: con.log.size },
        (_, at) => `${con.log.at(at).count} ${con.log.at(at).text.split('\n')[0]}`,
      ),
    ];
  });
  expect(texts).toEqual([
    true,
    '1 page has <div#stage>',
    '1 Assertion failed: x is 3',
    '1 Uncaught RangeError: thrown',
    '1 Uncaught (in promise) {code: 7}',
  ]);
  await expect
    .poll(() => problems)
    .toEqual([expect.stringContaining('has'), expect.stringContaining('thrown'), 'after']);
  problems.length = 0;
});
