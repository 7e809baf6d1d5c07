import { expect, test } from './fixtures.js';

// The harness's policy forbids `eval`.
test.use({ bypassCSP: true });

test('JavaScript is completed as it is typed, and keeps its variables', async ({ page, ui }) => {
  await ui.open();
  await page.evaluate(() => {
    window.vm = createJsVm({ player: { position: { x: 640 }, positionBefore: null } });
    con.addScriptVm('js', vm);
  });
  await page.keyboard.type('script const { x: across } = await play');
  await expect(ui.part('ghost')).toHaveText('er');
  await ui.press('Tab');
  await page.keyboard.type('.pos');
  await expect(ui.options.first()).toContainText('position');
  await ui.options.first().click();
  await expect(ui.prompt).toHaveValue('script const { x: across } = await player.position');
  await ui.press('Enter');

  await page.evaluate(() => {
    con.setInterpreter(vm);
    con.execute('cl_name tuned; preset_save mine; pin cl_name');
  });
  await page.keyboard.type('Math.max(acr, 1) + 1');
  await ui.press(...Array(8).fill('ArrowLeft'), 'Tab');
  await expect(ui.prompt).toHaveValue('Math.max(across, 1) + 1');
  await ui.press('Enter');
  await expect(ui.log).toContainText('641');
  expect(await page.evaluate(() => 'across' in window)).toBe(false);
  // Tweaks lists the presets by completing a statement.
  await expect(ui.part('tweaks').locator('option', { hasText: 'mine' })).toHaveCount(1);
});
