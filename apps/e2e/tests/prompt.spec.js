import { readFileSync } from 'node:fs';
import { expect, test } from './fixtures.js';

test.beforeEach(({ ui }) => ui.open());

test('suggestions show swatch, marked name, value, help and usage, with no row chosen', async ({
  page,
  ui,
}) => {
  await page.keyboard.type('sv_gr');
  await expect(ui.options).toHaveText(['sv_gravity[800]Downward pull<0..2000>']);
  await expect(ui.options.locator('mark')).toHaveText('sv_gr');
  await expect(ui.options.getByRole('img')).toHaveAccessibleName('cheat, replicated');
  await expect(ui.options.getByRole('img')).toHaveCSS(
    'background-image',
    /237, 28, 36.*255, 242, 0/,
  );
  await expect(ui.part('ghost')).toHaveText('avity');
  await expect(ui.details).toContainText('sv_gravity is a cheat');
  await ui.button('Legend').click();
  await expect(ui.part('suggestions')).toContainText('readonly only code sets it');
  await ui.press('Enter');
  await expect(ui.part('line').last()).toContainText('Unknown command or cvar "sv_gr"');
  await expect(page.getByRole('status')).toContainText('Did you mean sv_gravity?');
});

test('Down chooses, and Enter or a click inserts with a space', async ({ page, ui }) => {
  await page.keyboard.type('giv');
  await ui.press('ArrowDown');
  await expect(ui.options.first()).toHaveAttribute('data-selected');
  await ui.press('Enter');
  await expect(ui.prompt).toHaveValue('give ');
  await expect(ui.part('usage').locator('[data-selected]')).toHaveText('<item>');
  await ui.options.getByText('big bow').click();
  await expect(ui.part('usage').locator('[data-selected]')).toHaveText('[count=1]');
  await ui.submit('3');
  await expect(ui.part('line').last()).toContainText('gave 3 big bow');
});

test('the usage follows a caret that is only moved', async ({ page, ui }) => {
  const argument = ui.part('usage').locator('[data-selected]');
  await page.keyboard.type('give bow 3');
  await expect(argument).toHaveText('[count=1]');
  await ui.press('ArrowLeft', 'ArrowLeft', 'ArrowLeft');
  await expect(argument).toHaveText('<item>');
});

test('what is typed goes to no spelling checker', async ({ ui }) => {
  await expect(ui.prompt).toHaveJSProperty('spellcheck', false);
});

test('Tab completes the common prefix and then cycles, and Right takes the ghost', async ({
  page,
  ui,
}) => {
  await page.keyboard.type('key');
  for (const [key, text] of [
    ['Tab', 'key_'],
    ['Tab', 'key_findbinding'],
    ['Tab', 'key_listboundkeys'],
    ['Shift+Tab', 'key_findbinding'],
  ]) {
    await ui.press(key);
    await expect(ui.prompt).toHaveValue(text);
  }
  await ui.prompt.fill('sv_gr');
  await ui.press('ArrowRight');
  await expect(ui.prompt).toHaveValue('sv_gravity');
});

test('completion is for the statement under the caret, and keeps what follows', async ({
  page,
  ui,
}) => {
  await page.keyboard.type('sv_gra 5; echo x');
  await ui.press('Home', ...Array(6).fill('ArrowRight'), 'Tab');
  await page.keyboard.type('1');
  await expect(ui.prompt).toHaveValue('sv_gravity 15; echo x');
});

test('Escape closes the popup, then the console', async ({ page, ui }) => {
  await page.keyboard.type('sv');
  await ui.press('Escape');
  await expect(ui.options).toHaveCount(0);
  await expect(ui.prompt).toBeFocused();
  await ui.press('Escape');
  await expect(ui.part('window')).toHaveCount(0);
});

test('Up and Down walk the history with no popup, and the draft returns', async ({ page, ui }) => {
  await ui.submit('cl_bob');
  await ui.submit('echo two');
  await expect(ui.part('summary')).toHaveText('2 history items');
  await page.keyboard.type('sv');
  await ui.press('ArrowUp', 'ArrowUp', 'ArrowUp');
  await expect(ui.prompt).toHaveValue('cl_bob');
  await expect(ui.options).toHaveCount(0);
  await ui.press('ArrowDown', 'ArrowDown');
  await expect(ui.prompt).toHaveValue('sv');
});

test('Ctrl+R searches the history without running, and Ctrl+L clears the log', async ({
  page,
  ui,
}) => {
  for (const line of ['echo apple', 'echo pear', 'echo grape']) await ui.submit(line);
  await ui.press('Control+l', 'Control+r');
  await page.keyboard.type('ap');
  await expect(ui.options).toHaveText(['echo grape', 'echo apple']);
  await ui.press('Control+r', 'Enter');
  await expect(ui.prompt).toHaveValue('echo apple');
  await expect(ui.part('line')).toHaveCount(0);
});

test('Ctrl+C cancels a running command, unless text is selected', async ({ page, ui }) => {
  await ui.submit('wait 100000');
  await page.keyboard.type('abc');
  await ui.press('Control+a');
  expect(await ui.copy()).toBe('abc');
  expect((await ui.run('jobs')).output).toEqual(['1: wait 100000']);
  await ui.press('End', 'Control+c');
  await expect(ui.log).toContainText('console: Cancelled.');
  expect((await ui.run('jobs')).output).toEqual(['No jobs.']);
});

test('pasted lines wait for Enter, can be edited, and keep their comments apart', async ({
  page,
  ui,
}) => {
  await page.evaluate(() => navigator.clipboard.writeText('echo a⏎z // note\r\necho b\n'));
  await ui.press('Control+v');
  await expect(ui.prompt).toHaveValue('echo a⏎z // note⏎echo b');
  await expect(ui.part('line')).toHaveCount(0);
  await ui.submit('c');
  await expect(ui.part('line')).toHaveText([/\] echo a/, /console: a⏎z$/, /console: bc$/]);
});

test('Enter during an IME composition belongs to the IME', async ({ page, ui }) => {
  const cdp = await page.context().newCDPSession(page);
  await page.keyboard.type('echo ');
  await cdp.send('Input.imeSetComposition', { text: 'に', selectionStart: 1, selectionEnd: 1 });
  await cdp.send('Input.dispatchKeyEvent', {
    type: 'rawKeyDown',
    key: 'Enter',
    code: 'Enter',
    windowsVirtualKeyCode: 229,
  });
  await cdp.send('Input.insertText', { text: '日' });
  await expect(ui.prompt).toHaveValue('echo 日');
});

test('the popup flips where there is no room, and no parent clips it', async ({ page, ui }) => {
  await ui.open({ mode: 'inline' });
  await page.evaluate(() =>
    Object.assign(document.getElementById('root').style, {
      overflow: 'hidden',
      height: '200px',
      marginTop: '320px',
      transform: 'scale(1)',
    }),
  );
  await ui.prompt.fill('c');
  const [popup, prompt] = [
    await ui.part('suggestions').boundingBox(),
    await ui.prompt.boundingBox(),
  ];
  expect(popup.y + popup.height).toBeLessThanOrEqual(prompt.y);
  await expect(ui.options.first()).toBeInViewport({ ratio: 1 });
});

test('each type has its editor, which writes through the gate', async ({ page, ui }) => {
  await ui.prompt.fill('sv_gravity ');
  await expect(ui.details.getByRole('slider')).toBeDisabled();
  await ui.run('sv_cheats 1');
  await ui.enter(ui.details.getByRole('slider'), '400');
  await expect(ui.part('summary')).toHaveText('sv_gravity = 400 (default 800)');
  await expect(ui.details).toContainText('set byeditor');
  await ui.button('Reset').click();
  await ui.prompt.fill('sv_gamemode');
  await ui.details.getByRole('combobox').selectOption('versus');
  await expect(ui.details).toContainText('pendingversus');
  await ui.prompt.fill('cl_bob');
  await ui.details.getByRole('checkbox').uncheck();
  await ui.prompt.fill('cl_tint');
  await ui.details.getByLabel('cl_tint picker').fill('#ff0000');
  await ui.prompt.fill('cl_offset');
  await ui.enter(page.getByRole('spinbutton', { name: 'cl_offset y' }), '7');
  await ui.prompt.fill('cl_name');
  await page.getByRole('textbox', { name: 'cl_name' }).fill('a"; clear');
  await ui.press('Enter');
  const values = await Promise.all(
    ['sv_gravity', 'cl_bob', 'cl_tint', 'cl_offset', 'cl_name'].map(ui.value),
  );
  expect(values).toEqual(['800', '0', '#ff000080', '1 7', 'a"; clear']);
});

test('a vector with a range keeps a field for each axis', async ({ page, ui }) => {
  await page.evaluate(() => con.cvar('wind', [0, 0], { type: core.t.vec2(), min: -1, max: 1 }));
  await ui.prompt.fill('wind');
  await ui.enter(page.getByRole('slider', { name: 'wind y' }), '7');
  expect(await ui.value('wind')).toBe('0 1');
});

test('the detail follows a property that changes without an event', async ({ page, ui }) => {
  await page.evaluate(() => con.expose('hp', (window.player = { hp: 5 }), 'hp'));
  await ui.prompt.fill('hp');
  await page.evaluate(() => (player.hp = 77));
  await expect(ui.details).toContainText('value77');
});

test('markup in a line, a help text or a value is shown as text', async ({ page, ui }) => {
  const markup = '<img src=x onerror=alert(1)>';
  await page.evaluate(
    (text) => (con.cvar('evil', text, { help: text }), con.log.channel(text).info(text)),
    markup,
  );
  await page.keyboard.type('evil');
  for (const place of [ui.log, ui.options.first(), ui.details])
    await expect(place).toContainText(markup);
  await expect(page.locator('img')).toHaveCount(0);
});

test("with a real game's names, the popup has followed each key by the time the key is up", async ({
  page,
}) => {
  test.skip(!process.env.TILDE_CORPUS, 'TILDE_CORPUS is not set');
  await page.evaluate(
    (names) => void registerNames(con, JSON.parse(names)),
    readFileSync(`${process.env.TILDE_CORPUS}/cs2-cvars.json`, 'utf8'),
  );
  let typed = '';
  for (const key of 'mp_roundtime') {
    await page.keyboard.press(key);
    typed += key;
    expect(
      (
        await page.evaluate(() => document.querySelector('[role=option] mark').textContent)
      ).toLowerCase(),
    ).toBe(typed);
  }
});
