import { expect } from '@playwright/test';
import { test } from './user.ts';

const textsOf = (selector: string) =>
  `[...document.querySelectorAll('${selector}')].map((node) => node.textContent)`;
const LINES = textsOf('[data-tilde=line]');
/** Of the lines in view. More are mounted. */
const LINE_NUMBERS = `[...document.querySelectorAll('[data-tilde=line]')]
  .filter((row) => {
    const [box, pane] = [row, row.closest('[role=log]')].map((node) => node.getBoundingClientRect());
    return box.bottom > pane.top + 3 && box.top < pane.bottom - 3;
  })
  .map((row) => Number(/line (\\d+)/.exec(row.textContent)?.[1]))`;
const PROMPT_TEXT = `document.querySelector('[role=combobox]').value`;
const IS_OPEN = `!!document.querySelector('[data-tilde=window]')`;
/** From the top of the pane to the middle of its first row. */
const FIRST_ROW = 9;

test('the toggle key opens it and types nothing, and closing gives the focus back', async ({
  user,
}) => {
  await user.evaluate('canvas.focus()');
  for (const closingKey of ['`', 'Escape']) {
    await user.openConsole();
    await user.sees(PROMPT_TEXT).toBe('');
    await user.press(closingKey);
    await user.sees(IS_OPEN).toBe(false);
    await user.sees('document.activeElement.id').toBe('canvas');
  }
});

test('it suggests under the prompt, and Tab completes', async ({ user }) => {
  await user.openConsole();
  await user.type('sv_gr');
  await user.sees(textsOf('[role=option] [data-tilde=label]')).toEqual(['sv_gravity']);
  const prompt = await user.boxOf('[role=combobox]');
  expect((await user.boxOf('[role=option]')).top).toBeGreaterThanOrEqual(prompt.bottom);
  await user.press('Tab');
  await user.sees(PROMPT_TEXT).toBe('sv_gravity ');
});

test('it runs a line, and shows the reply', async ({ user }) => {
  await user.openConsole();
  await user.type('give axe 2');
  await user.press('Enter');
  await user.sees(LINES).toEqual(['] give axe 2', 'console: gave 2 axe']);
  await user.sees(PROMPT_TEXT).toBe('');
});

test("a list of options is drawn as a field, not as the platform's own control", async ({
  user,
}) => {
  await user.openConsole();
  await user.type('sv_gamemode');
  await user
    .sees(
      `[...document.querySelectorAll('select')].map((list) => getComputedStyle(list).appearance)`,
    )
    .toEqual(['none']);
});

test('a menu is no taller than its entries', async ({ user }) => {
  await user.openConsole();
  const { x, y } = await user.boxOf('[data-tilde=filter-bar] button');
  await user.click([x + 5, y + 5]);
  await user
    .sees(`document.querySelector('.tilde-option')?.offsetHeight ?? Infinity`)
    .toBeLessThan(25);
});

test('a double click selects a word, and Ctrl+C copies it', async ({ user }) => {
  await user.openConsole();
  await user.evaluate(`con.submit('sv_gravity')`);
  await user.sees(`${LINES}[0]`).toBe('] sv_gravity');
  const { left, top } = await user.boxOf('[role=log]');
  await user.doubleClick([left + 50, top + FIRST_ROW]);
  await user.sees('String(getSelection())').toBe('sv_gravity');
  await user.press('Control', 'c');
  expect(await user.paste()).toBe('sv_gravity');
});

test('the Copy button copies the whole log', async ({ user }) => {
  await user.openConsole();
  await user.evaluate('addLines(3)');
  await user.sees(LINE_NUMBERS).toEqual([0, 1, 2]);
  const { x, y } = await user.boxOf('button[title^=Copy]');
  await user.click([x + 5, y + 5]);
  expect(await user.paste()).toBe(await user.evaluate(`[0, 1, 2].map(lineText).join('\\n')`));
});

test('a million lines scroll by thumb, key and wheel, and a selection outlasts its rows', async ({
  user,
}) => {
  await user.openConsole();
  await user.evaluate('addLines(1e6)');
  await user.sees(`${LINE_NUMBERS}.at(-1)`).toBe(999_999);
  const { left, top, right, bottom } = await user.boxOf('[role=log]');

  await test.step('the thumb reaches the middle', async () => {
    const x = right - 6;
    await user.drag([x, bottom - 20], [x, (top + bottom) / 2], () =>
      user.sees(`Math.abs(${LINE_NUMBERS}[0] - 500000)`).toBeLessThan(100_000),
    );
  });

  await test.step('Home goes to the start, and the wheel a little way on', async () => {
    await user.click([left + 600, top + FIRST_ROW]);
    await user.press('Home');
    await user.sees(`${LINE_NUMBERS}[0]`).toBe(0);
    await user.wheel([left + 600, top + 100], 200);
    await user.sees(`Math.abs(${LINE_NUMBERS}[0] - 9)`).toBeLessThan(3);
  });

  await test.step('a drag past the edge scrolls, and all of it is copied', async () => {
    await user.press('Home');
    await user.sees(`${LINE_NUMBERS}[0]`).toBe(0);
    await user.drag([left + 3, top + FIRST_ROW], [left + 900, bottom + 80], () =>
      user.sees(`${LINE_NUMBERS}[0]`).toBeGreaterThan(50),
    );
    await user.press('End');
    await user.sees(`${LINE_NUMBERS}.at(-1)`).toBe(999_999);
    await user.press('Control', 'c');
    const wholeLines = (await user.paste()).split('\n').slice(0, -1);
    expect(wholeLines.length).toBeGreaterThan(50);
    expect(wholeLines).toEqual(
      await user.evaluate(`Array.from({ length: ${wholeLines.length} }, (_, n) => lineText(n))`),
    );
  });
});

test('a key held across opening is let go, and the game hears no typing', async ({ user }) => {
  await user.evaluate(`(() => {
    window.heard = [];
    for (const type of ['keydown', 'keyup'])
      addEventListener(type, ({ code }) => code.startsWith('Key') && heard.push(type + ' ' + code));
    con.execute('bind w +go');
    canvas.focus();
  })()`);
  await user.keyDown('w');
  await user.sees('held.size').toBe(1);
  await user.openConsole();
  await user.sees('held.size').toBe(0);
  await user.keyUp('w');
  await user.type('wasd');
  await user.sees(PROMPT_TEXT).toBe('wasd');
  await user.sees('heard').toEqual(['keydown KeyW', 'keyup KeyW']);
});
