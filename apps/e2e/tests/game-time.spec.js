import AxeBuilder from '@axe-core/playwright';
import { expect, test } from './fixtures.js';

/** A game that knows nothing of Tilde, frozen before any window is drawn. Its own `pause` and `step` are in the way. */
function startFrozenGame() {
  makeConsole();
  con.command('pause', { run: (_, out) => out.error("the game's own") });
  con.command('step', { run: (_, out) => out.error("the game's own") });
  con.cvar('host_timescale', 7);
  window.time = tools.addGameTime(con, { page: true, paused: true });
  window.drawn = 0;
  requestAnimationFrame(function loop() {
    drawn++;
    requestAnimationFrame(loop);
  });
}

test('the console is live over a frozen page, and its transport row drives the game', async ({
  page,
  ui,
}) => {
  const drawn = () => page.evaluate(() => drawn);
  await ui.open(null);
  await page.evaluate(startFrozenGame);
  await page.evaluate(() => render(h(ui.DevConsole, { console: con, defaultOpen: true })));
  const frozenAt = await page.evaluate(() => Date.now());

  await ui.prompt.click();
  await ui.submit('wait 2; after 0.05 con_maxlines; tilde.host_timescale 0.5');
  await expect(ui.log).toContainText('100000');
  expect(await page.evaluate(() => [drawn, Date.now()])).toEqual([0, frozenAt]);
  await ui.press('Backquote');

  const speed = page.getByRole('slider', { name: 'Speed' });
  await expect(speed).toHaveAttribute('aria-valuenow', '0.5');
  await ui.button('Step').click();
  await expect.poll(drawn).toBe(1);
  await ui.part('tool-window').screenshot({ path: test.info().outputPath('transport.png') });
  await ui.enter(speed, '2');
  await expect.poll(() => ui.value('tilde.host_timescale')).toBe('2');
  await ui.button('Resume').click();
  await expect.poll(drawn).toBeGreaterThan(3);
  await ui.button('Pause').click();
  await expect(ui.button('Resume')).toBeVisible();

  await page.evaluate(() => void con.execute('tilde.step 1000000000'));
  await ui.button('Resume').click();
  await expect(page.getByRole('alert')).toContainText('a step is running');
  await ui.run('cancel');

  const axe = new AxeBuilder({ page }).setLegacyMode().include('[data-tilde=transport]');
  expect((await axe.analyze()).violations).toEqual([]);
  await page.evaluate(() => time.dispose());
  await expect(ui.part('transport')).toHaveCount(0);
});

test("a remote console has the row too, and follows a frozen game's log", async ({ page, ui }) => {
  await ui.open(null);
  await page.evaluate(startFrozenGame);
  await page.evaluate(() => {
    remote.serveConsole(con, new BroadcastChannel('game'));
    const attached = remote.connectConsole(new BroadcastChannel('game'));
    render(h(ui.DevConsole, { mode: 'inline', console: attached }));
  });
  await ui.button('Step').click();
  await expect.poll(() => page.evaluate(() => drawn)).toBe(1);
  await page.evaluate(() => con.log.info('still here'));
  await expect(ui.log).toContainText('still here');
  await ui.enter(page.getByRole('slider', { name: 'Speed' }), '2');
  await expect.poll(() => ui.value('tilde.host_timescale')).toBe('2');
  await ui.button('Resume').click();
  await expect(ui.button('Pause')).toBeVisible();

  await expect(ui.button('Rec')).toHaveCount(0);
  await page.evaluate(() => void tools.addRecorder(con, time));
  await ui.button('Rec').click();
  await ui.button('Stop').click();
  await expect(ui.log).toContainText(/Recorded \d+ frames? as recording.cfg/);
  await expect(ui.button('Rec')).toBeVisible();
});
