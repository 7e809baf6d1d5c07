import { expect, test } from './fixtures.js';

test.beforeEach(({ ui }) => ui.open({}));

test('a shifted character fires from the keyboard, beside the bind of its key', async ({ ui }) => {
  await ui.run('bind = cl_name plain; bind + cl_name shifted');
  await ui.press('Shift+Equal');
  expect(await ui.value('cl_name')).toBe('shifted');
  await ui.press('Equal');
  expect(await ui.value('cl_name')).toBe('plain');
  await ui.press('NumpadAdd');
  expect(await ui.value('cl_name')).toBe('shifted');
});

test('a key repeats the last typed line while the console is closed', async ({ page, ui }) => {
  await ui.run('set count 0; bind r repeat_last');
  await ui.press('Backquote');
  await expect(ui.prompt).toBeFocused();
  await page.keyboard.type('inc count');
  await ui.press('Enter');
  await ui.press('Backquote');
  await ui.press('r');
  await ui.press('r');
  expect(await ui.value('count')).toBe('3');
});
