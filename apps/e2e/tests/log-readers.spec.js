import { expect, test } from './fixtures.js';

for (const where of ['render', 'effect']) {
  test(`components with useLog that log in their ${where} settle, and all is shown`, async ({
    page,
    ui,
  }) => {
    await ui.open(null);
    await page.evaluate((place) => {
      const con = makeConsole();
      let replies = 0;
      const reply = () => con.log.info(`reply ${replies++}`);
      function Talker() {
        const { size } = ui.useLog();
        if (place === 'render') reply();
        React.useEffect(() => {
          if (place === 'effect') reply();
        }, [size]);
        return null;
      }
      const Counter = () => h('output', { id: 'size' }, ui.useLog().size);
      const pane = h(ui.DevConsole, { console: con, defaultOpen: true });
      render(h(ui.ConsoleProvider, { console: con }, h(Counter), h(Talker), h(Talker), pane));
    }, where);

    const growth = () =>
      page.evaluate(async () => {
        const before = con.log.size;
        await new Promise((resolve) => setTimeout(resolve, 1500));
        return con.log.size - before;
      });
    await expect.poll(growth, { timeout: 60_000 }).toBe(0);
    const shownAndHeld = () =>
      page.evaluate(() => document.getElementById('size').textContent - con.log.size);
    await expect.poll(shownAndHeld).toBe(0);
    await expect(ui.log).toContainText(await page.evaluate(() => con.log.at(-1).text));
    expect(await page.evaluate(() => con.log.size)).toBeLessThan(30);
  });
}

test("a slow async sink that logs hears each of a running game's lines, and no other", async ({
  page,
  ui,
}) => {
  await ui.open();
  await page.evaluate(async () => {
    window.sent = [];
    con.log.clear();
    con.log.addSink(async ({ text }) => {
      await new Promise((resolve) => setTimeout(resolve, 100));
      sent.push(text);
      con.log.debug(`sent ${text}`);
    });
    for (let frame = 0; frame < 60; frame++) {
      con.log.info(`frame ${frame}`);
      await new Promise(requestAnimationFrame);
    }
  });
  await expect(ui.log).toContainText('sent frame 59');
  expect(await page.evaluate(() => sent)).toEqual(
    Array.from({ length: 60 }, (_, frame) => `frame ${frame}`),
  );
});
