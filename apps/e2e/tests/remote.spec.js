import { expect, test } from './fixtures';

/** Well under the 20 s that the heartbeat takes to find a peer gone. */
const PROMPTLY = { timeout: 8000 };

const serve = (game) =>
  game.evaluate(() => {
    window.server = remote.serveConsole(makeConsole(), new BroadcastChannel('game'));
  });

test.beforeEach(async ({ ui, page }) => {
  await ui.open(null);
  await page.evaluate(() => {
    window.attached = remote.connectConsole(new BroadcastChannel('game'));
    render(h(ui.DevConsole, { mode: 'inline', console: attached }));
  });
});

async function openGame(context, prepare = () => {}) {
  const game = await context.newPage();
  await game.goto(process.env.HARNESS_URL);
  await game.evaluate(prepare);
  await serve(game);
  await game.waitForFunction(() => server.peers.length);
  return game;
}

test('a command typed while the game reloads runs in the new game', async ({
  ui,
  page,
  context,
}) => {
  const game = await openGame(context);
  await game.reload();
  await expect.poll(() => page.evaluate(() => attached.status), PROMPTLY).toBe('reconnecting');
  await ui.prompt.click();
  await ui.submit('give axe 2');
  await serve(game);
  await expect(ui.log).toContainText('gave 2 axe', PROMPTLY);
});

test('a game that went without a word is followed when it is back', async ({ ui, context }) => {
  const game = await openGame(context, () =>
    addEventListener('pagehide', (event) => event.stopImmediatePropagation()),
  );
  await game.reload();
  await serve(game);
  await game.evaluate(() => con.log.info('second life'));
  await expect(ui.log).toContainText('second life', PROMPTLY);
});

test('a dashboard that is reloaded leaves the game at once', async ({ page, context }) => {
  const game = await openGame(context);
  await page.reload();
  await expect.poll(() => game.evaluate(() => server.peers.length), PROMPTLY).toBe(0);
});

test('a game that is hidden sends its lines with no timer or frame', async ({ ui, context }) => {
  // A tab under automation is never throttled, so this one's timers are stopped by hand.
  const game = await openGame(context, () => {
    for (const name of ['setInterval', 'setTimeout', 'requestAnimationFrame']) {
      const real = window[name];
      window[name] = (callback, delay) => real(() => document.hidden || callback(), delay);
    }
  });
  await game.evaluate(() => {
    Object.defineProperty(document, 'hidden', { value: true });
    con.log.info('just hidden');
  });
  await expect(ui.log).toContainText('just hidden');
  await game.evaluate(() => con.log.info('still hidden'));
  await expect(ui.log).toContainText('still hidden');
});
