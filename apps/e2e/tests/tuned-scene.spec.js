import { readFileSync } from 'node:fs';
import { expect, test } from './fixtures.js';
import { WITH_WEBGL } from './webgl.js';

test.use({ viewport: { width: 960, height: 600 }, launchOptions: WITH_WEBGL });

test('a three.js scene is tuned in place, and one drag rebuilds it once', async ({ page, ui }) => {
  await page.goto(`${process.env.GAMES_URL}?engine=tuned`);
  await expect(ui.part('tweak')).toHaveCount(13);
  const hills = page.getByRole('group', { name: 'Terrain' }).getByRole('group', { name: 'hills' });
  const { x, y, width } = await hills.getByRole('slider', { name: 'height' }).boundingBox();
  await page.mouse.move(x + width / 2, y + 5);
  await page.mouse.down();
  await page.mouse.move(x + width - 10, y + 5, { steps: 25 });
  const read = () =>
    page.evaluate(() => [player.params.hills.height > 0.4, player.counts.rebuilds]);
  await expect.poll(read).toEqual([true, 1]);
  await page.mouse.up();
  await expect.poll(read).toEqual([true, 2]);

  const color = page
    .getByRole('group', { name: 'Material' })
    .getByRole('textbox', { name: 'color', exact: true });
  await expect(color).toHaveValue('#7fb069');
  await color.fill('#ff8800');
  await color.press('Enter');
  expect(await page.evaluate(() => player.material.color.getHexString())).toBe('ff8800');
  await page.evaluate(() => (player.camera.fov = 75));
  await expect(page.getByRole('slider', { name: 'fov' })).toHaveAttribute('aria-valuenow', '75');
});

test('lil-gui needs more lines for the same panel', async ({ page }) => {
  await page.goto(`${process.env.GAMES_URL}?engine=tuned&lil-gui`);
  // Each of the two positions is three rows there.
  await expect(page.locator('.lil-gui input:not([type=color])')).toHaveCount(17);
  const linesOf = (name) =>
    readFileSync(new URL(`../games/tune-with-${name}.ts`, import.meta.url), 'utf8').split('\n');
  expect(linesOf('tilde').length).toBeLessThan(linesOf('lil-gui').length);
});
