import { once } from 'node:events';
import { createServer } from 'node:http';
import { WebSocketServer } from 'ws';
import { expect, test } from './fixtures.js';

/** Each entry's first line, with times made alike. */
const logged = (page) =>
  page.evaluate(() =>
    Array.from({ length: con.log.size }, (_, index) =>
      con.log
        .at(index)
        .text.split('\n')[0]
        .replace(/\d+ ms/, 'N ms'),
    ),
  );

/** Answers `/404` with that status, drops `/drop`, never answers `/hang`, and has a socket at `/ws`. */
async function startServer() {
  const server = createServer(({ url, socket }, response) => {
    if (url.startsWith('/drop')) socket.destroy();
    else if (!url.startsWith('/hang'))
      response
        .writeHead(parseInt(url.slice(1)), { 'access-control-allow-origin': '*' })
        .end('SECRET');
  });
  new WebSocketServer({ server, path: '/ws' }).on('connection', (socket) =>
    socket.on('message', (code) => socket.close(Number(code), 'SECRET')),
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return server;
}

test.describe('on a network', () => {
  test.use({ bypassCSP: true });
  let server;
  test.beforeAll(async () => (server = await startServer()));
  test.afterAll(() => server.close().closeAllConnections());

  test('requests that fail are logged without their secrets, and behave as they would without us', async ({
    page,
    ui,
    problems,
  }) => {
    await ui.open(null);
    const host = `127.0.0.1:${server.address().port}`;
    const facts = await page.evaluate(async (host) => {
      const at = (path) => `http://${host}/${path}`;
      const next = (target, type) => new Promise((done) => target.addEventListener(type, done));
      const globals = () => [
        fetch,
        WebSocket,
        WebSocket.prototype.constructor,
        XMLHttpRequest.prototype.open,
      ];
      const before = globals();
      makeConsole();
      const stops = [1, 2].map(() => ui.captureConsole(con, { network: true }));

      const response = await fetch(at('500?key=SECRET&SECRET#SECRET'), {
        method: 'post',
        body: 'SECRET',
      });
      await fetch(new Request(at('200')));
      const controller = new AbortController();
      const aborted = fetch(at('hang'), { signal: controller.signal }).catch((reason) => reason);
      controller.abort('enough');
      await fetch(`http://ann:SECRET@${host}/200`).catch(() => {});
      fetch(at('drop'));
      await next(window, 'unhandledrejection');

      // One object, which its own handlers open again.
      const xhr = new XMLHttpRequest();
      const paths = ['404', 'drop', '503', '200'];
      await new Promise((done) => {
        xhr.onload = xhr.onerror = () => {
          if (!paths.length) return done();
          xhr.open('GET', at(paths.shift()));
          xhr.send();
        };
        xhr.onload();
      });
      xhr.open('GET', at('hang'));
      xhr.send();
      xhr.abort();

      class Link extends WebSocket {}
      const refused = new Link(`ws://${host}/nowhere?token=SECRET`);
      await next(refused, 'close');
      const givenUp = new WebSocket(`ws://${host}/ws`);
      givenUp.close();
      await next(givenUp, 'close');
      for (const code of [1000, 1011]) {
        const socket = new WebSocket(`ws://${host}/ws`);
        socket.onopen = () => socket.send(code);
        await next(socket, 'close');
      }
      const isNative = [
        refused instanceof Link,
        refused instanceof WebSocket,
        givenUp.constructor === WebSocket,
      ];
      const seen = [await response.text(), await aborted, ...isNative, WebSocket.OPEN, fetch.name];
      for (const stop of stops) stop();
      return [...seen, globals().every((value, index) => value === before[index])];
    }, host);

    expect(facts).toEqual(['SECRET', 'enough', true, true, true, 1, 'fetch', true]);
    expect(await logged(page)).toEqual([
      `POST http://${host}/500?key=…&… 500 (N ms)`,
      `GET http://${host}/200 failed (N ms)`,
      `GET http://${host}/drop failed (N ms)`,
      'Uncaught (in promise) TypeError: Failed to fetch',
      `GET http://${host}/404 404 (N ms)`,
      `GET http://${host}/drop failed (N ms)`,
      `GET http://${host}/503 503 (N ms)`,
      `WS ws://${host}/nowhere?token=… closed with 1006 (N ms)`,
      `WS ws://${host}/ws closed with 1011 (N ms)`,
    ]);
    problems.length = 0;
  });

  test('a load that failed before the capture began still has its status', async ({
    page,
    ui,
    problems,
  }) => {
    await ui.open();
    await page.route('**/missing*', (route) => route.fulfill({ status: 404, body: 'no' }));
    await page.evaluate(() => void (document.body.appendChild(new Image()).src = '/missing.png'));
    await page.waitForFunction(
      () =>
        performance.getEntriesByName(`${origin}/missing.png`).length &&
        document.querySelector('img').complete,
    );
    await page.evaluate(() => {
      ui.captureConsole(con);
      // As an element does that the parser reaches after its address was fetched ahead.
      document.querySelector('img').dispatchEvent(new Event('error'));
    });
    expect(await logged(page)).toEqual(['GET /missing.png 404 (N ms)']);
    problems.length = 0;
  });

  test('each failed load is logged once, and so is a lost WebGL context', async ({
    page,
    ui,
    problems,
  }) => {
    await ui.open({ captureConsole: true });
    await page.route('**/missing*', (route) => route.fulfill({ status: 404, body: 'no' }));
    await page.route('**/broken.png', (route) => route.fulfill({ body: 'not a picture' }));
    await page.evaluate(async () => {
      const load = (element, src) =>
        new Promise((onerror) => Object.assign(element, { onerror, src }));
      const add = (tag) => document.body.appendChild(document.createElement(tag));
      await fetch('/missing.json');
      await load(add('script'), '/missing.js?v=SECRET');
      await load(add('img'), '/broken.png');
      await load(new Image(), '/missing.png');
    });
    await expect
      .poll(() => logged(page))
      .toEqual([
        'GET /missing.js?v=… 404 (N ms)',
        'GET /broken.png failed to load in <img>',
        'GET /missing.png 404 (N ms)',
      ]);
    const wasCancelled = await page.evaluate(() => {
      const canvas = document.body.appendChild(document.createElement('canvas'));
      return !canvas.dispatchEvent(new WebGLContextEvent('webglcontextlost', { cancelable: true }));
    });
    expect([wasCancelled, (await logged(page)).at(-1)]).toEqual([
      false,
      'WebGL context lost: <canvas>',
    ]);
    problems.length = 0;
  });
});

test("a sibling's first lines, the platform's objects and a policy violation are taken", async ({
  page,
  ui,
  problems,
}) => {
  await ui.open(null);
  await page.evaluate(() => {
    function Game() {
      React.useLayoutEffect(() => console.log('laid out'), []);
      React.useEffect(() => console.log('mounted'), []);
      return null;
    }
    render([
      h(Game, { key: 1 }),
      h(ui.DevConsole, { key: 2, console: makeConsole(), captureConsole: true }),
    ]);
  });
  await expect.poll(async () => (await logged(page)).slice(0, 2)).toEqual(['laid out', 'mounted']);

  await page.evaluate(() => {
    con.log.clear();
    class Box extends DOMRect {
      get width() {
        throw new Error("the game's getter ran");
      }
    }
    console.log(new Box(1, 2, 3, 4));
    console.log(new CloseEvent('close', { code: 1006 }));
    console.log(new Touch({ identifier: 7, target: document.body }), window);
    document.body.setAttribute('style', 'color: red');
  });
  await expect
    .poll(() => logged(page))
    .toEqual([
      'Box {x: 1, y: 2, width: [Getter], height: 4, top: 2, right: 4, bottom: 6, left: 1}',
      expect.stringMatching(/^CloseEvent \{type: "close", wasClean: false, code: 1006, reason: ""/),
      expect.stringMatching(/^Touch \{identifier: 7, target: <body>, .*\} Window$/),
      'Content Security Policy: style-src-attr blocked inline',
    ]);
  await expect.poll(() => problems).toEqual([expect.stringContaining('Content Security Policy')]);
  problems.length = 0;
});

test.describe('with a touch screen', () => {
  test.use({ hasTouch: true });

  test('groups fold by mouse, touch and keys, are searched and copied whole, and values have colours', async ({
    page,
    ui,
  }) => {
    await ui.open({ defaultOpen: true, captureConsole: true });
    await ui.run('con_timestamps 0');
    await page.evaluate(() => {
      console.group('Level');
      console.log({ name: 'atlas', size: 412 });
      console.groupCollapsed('Sounds');
      console.log('jump.ogg');
      console.groupEnd();
      console.groupEnd();
      const stack = 'load@http://game.test/src/level.ts?t=1:42:7';
      con.log.error(Object.assign(new TypeError('no map'), { stack }));
    });
    const lines = ui.part('line');
    const atFirst = [
      'browser: Level',
      '│ browser: {name: "atlas", size: 412}',
      '│ browser: Sounds',
      'TypeError: no map level.ts:42',
    ];
    await expect(lines).toHaveText(atFirst);
    await expect(ui.log.getByText('412')).toHaveCSS('color', 'rgb(156, 199, 255)');
    await expect(ui.log.getByText('"atlas"')).toHaveCSS('color', 'rgb(143, 214, 148)');

    await lines.nth(2).tap();
    await expect(lines.nth(3)).toHaveText('│ │ browser: jump.ogg');
    await ui.button('Group').nth(1).click();
    await expect(lines).toHaveText(atFirst);
    await ui.press('Shift+Tab', 'Enter');
    await expect(lines).toHaveCount(2);
    await expect(ui.button('Group')).toBeFocused();
    await expect(ui.button('Group')).toHaveAttribute('aria-expanded', 'false');

    await ui.run('con_filtermode hide');
    await ui.filter.fill('jump');
    await expect(lines).toHaveText([/Level/, /Sounds/, /jump.ogg/]);
    await ui.filter.fill('');
    await expect(lines).toHaveCount(2);

    await ui.log.focus();
    await ui.press('Control+a');
    expect(await ui.copy()).toContain([...atFirst.slice(0, 3), '│ │ browser: jump.ogg'].join('\n'));
  });
});
