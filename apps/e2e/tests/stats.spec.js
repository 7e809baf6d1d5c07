import AxeBuilder from '@axe-core/playwright';
import { expect, test } from './fixtures.js';

function startGame() {
  const stats = tools.addStats(con);
  requestAnimationFrame(function frame() {
    stats.time('<b>physics', () => {});
    requestAnimationFrame(frame);
  });
}

test('the plate stays up over the game, clear of the notices, and takes no input', async ({
  ui,
  page,
}) => {
  await ui.open({});
  await page.evaluate(startGame);
  const plate = ui.part('stats');
  await expect(plate).toHaveCount(0);
  await ui.run('stat fps');
  await expect(plate).toContainText(/[1-9]\d* fps/);
  await expect(ui.part('timer')).toHaveCount(0);
  await ui.run('stat timers; con_notifytime 60');
  await expect(ui.part('timer')).toContainText(/<b>physics [\d.]+ max [\d.]+ ms/);
  await expect(ui.part('watch')).toHaveCount(0);

  await page.evaluate(() => con.log.write({ text: 'Saved', screen: true }));
  await expect(async () => {
    const { y, height } = await plate.boundingBox();
    expect((await ui.part('notice').first().boundingBox()).y).toBeGreaterThanOrEqual(y + height);
  }).toPass();
  await page.mouse.click(60, 40);
  await expect(page.locator('#canvas')).toBeFocused();
  const axe = new AxeBuilder({ page }).setLegacyMode().include('[data-tilde=stats]');
  expect((await axe.analyze()).violations).toEqual([]);

  await ui.run('stat none');
  await expect(plate).toHaveCount(0);
});

test("a dashboard shows the game's plate", async ({ ui, page }) => {
  await ui.open(null);
  await page.evaluate(() => {
    const { port1, port2 } = new MessageChannel();
    remote.serveConsole(makeConsole(), port1);
    render(h(ui.DevConsole, { mode: 'inline', console: remote.connectConsole(port2) }));
  });
  await page.evaluate(startGame);
  await ui.prompt.click();
  await ui.submit('stat timers');
  await expect(ui.part('stats')).toContainText(/[1-9]\d* fps.*physics/);
  await ui.submit('stat none');
  await expect(ui.part('stats')).toHaveCount(0);
});
