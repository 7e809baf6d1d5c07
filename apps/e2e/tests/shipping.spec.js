import { once } from 'node:events';
import { WebSocket, WebSocketServer } from 'ws';
import { expect, test } from './fixtures.js';

test('a release build hides behind a chord and a token, while its binds work', async ({
  page,
  ui,
}) => {
  await ui.open(null);
  await page.evaluate(() => {
    setup({}, { build: 'release', unlock: (token) => (token === 'sesame' ? 'support' : null) });
    con.log.error('private');
    con.execute('bind w +go; bind k toggleconsole; bind ` +go');
  });
  await ui.frames();
  await ui.press('Backquote', 'k');
  await page.keyboard.down('w');
  expect([
    await page.evaluate(() => held.size),
    await page.locator('[data-tilde]').count(),
  ]).toEqual([1, 0]);

  await ui.press('Control+Shift+Backquote');
  await ui.submit('wrong');
  await expect(ui.part('window')).toContainText('refused');
  await expect(ui.part('window')).not.toContainText('private');
  await ui.submit('sesame');
  await expect(ui.log).toContainText('private');
  await page.keyboard.type('sv_g');
  await expect(ui.options).toHaveText([/sv_gamemode/]);
  await page.evaluate(() => con.lock());
  await expect(page.locator('[data-tilde]')).toHaveCount(0);
});

test('the playground starts as a release build, and takes a signed token', async ({ page, ui }) => {
  await page.goto(process.env.RELEASE_URL);
  await page.locator('canvas').waitFor();
  await ui.press('Control+Shift+Backquote');
  await page.getByLabel('Token').fill(process.env.RELEASE_TOKEN);
  await ui.press('Enter');
  await expect(ui.log).toContainText('renderer ready');
  await ui.prompt.fill('sv_cheats 1; r_drawbodies 1');
  await ui.press('Enter');
  await expect(ui.log).toContainText(
    /sv_cheats changed to 1.*Unknown command or cvar "r_drawbodies"/,
  );
});

test('the dashboard drives its game server: graphs, live suggestions, editors and cancelling', async ({
  page,
  ui,
}) => {
  await page.goto(process.env.DASHBOARD_URL);
  await expect(ui.part('status')).toHaveText('● connected');
  await expect(page.getByRole('img', { name: 'bots' })).toBeVisible();
  await ui.enter(page.getByRole('slider', { name: 'sv_speed' }), '7');
  await expect(page.getByRole('region', { name: 'sv_speed' })).toContainText('value7');
  await ui.prompt.pressSequentially('kick b');
  await expect(ui.options.first()).toHaveText(/^bot_\d+$/);
  await ui.prompt.fill('backup; echo finished');
  await ui.press('Enter', 'Control+c');
  await expect(page.getByRole('status').last()).toHaveText(/^Cancelled\./);
});

test('the dashboard attaches to the playground in another tab, and shows when that goes', async ({
  page,
  context,
  ui,
}) => {
  await page.goto(process.env.DASHBOARD_URL);
  await page.getByLabel('Attach to').selectOption('playground');
  await expect(ui.part('status')).toHaveText('● connecting');
  const [game] = await Promise.all([context.waitForEvent('page'), page.getByRole('link').click()]);
  await expect(ui.log).toContainText('renderer ready', { timeout: 60_000 });
  await ui.prompt.fill('sv_speed 444');
  await ui.prompt.press('Enter');
  await expect.poll(() => game.evaluate(() => con.find('sv_speed').value)).toBe('444');
  await game.close();
  await expect(ui.part('status')).toHaveText('● reconnecting', { timeout: 40_000 });
});

test("the dashboard's game server refuses another site's Origin", async () => {
  const socket = new WebSocket(process.env.GAME_SOCKET_URL, {
    origin: 'https://elsewhere.example',
  });
  const outcome = await new Promise((resolve) => socket.on('error', resolve).on('open', resolve));
  expect(String(outcome)).toContain('401');
});

/** A server that answers a handshake only when the test calls what `asked` gives. */
async function slowServer() {
  let onAsked;
  const asked = new Promise((resolve) => (onAsked = resolve));
  const server = new WebSocketServer({
    host: '127.0.0.1',
    port: 0,
    verifyClient: (_, answer) => onAsked(answer),
  });
  await once(server, 'listening');
  return { server, asked, url: `ws://127.0.0.1:${server.address().port}` };
}

for (const transport of ['a URL', 'a socket']) {
  test(`closing during the handshake of ${transport} sends nothing, and the browser does not warn`, async ({
    page,
    ui,
    problems,
  }) => {
    const { server, asked, url } = await slowServer();
    await ui.open(null);
    await page.evaluate(
      ([to, dials]) => {
        window.attached = remote.connectConsole(dials ? to : new window.WebSocket(to), {
          token: 'secret',
        });
      },
      [url, transport === 'a URL'],
    );
    const answer = await asked;
    expect(await page.evaluate(() => (attached.close(), attached.status))).toBe('closed');
    await ui.frames();
    expect(problems).toEqual([]);

    const heard = [];
    server.on('connection', (socket) =>
      socket
        .on('message', (data) => heard.push(String(data)))
        .on('close', () => heard.push('close')),
    );
    answer(true);
    await expect.poll(() => heard).toEqual(['close']);
    server.close();
  });
}

test('a console in a Worker is driven from the page', async ({ page, ui }) => {
  await ui.open(null);
  await page.evaluate(() =>
    render(h(ui.DevConsole, { mode: 'inline', console: remote.connectConsole(startWorker()) })),
  );
  await ui.prompt.fill('where');
  await ui.press('Enter');
  await expect(ui.log).toContainText('console: DedicatedWorkerGlobalScope');
});
