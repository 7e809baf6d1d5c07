// The main flows in a stock Firefox, which Playwright cannot drive. Puppeteer can, over WebDriver BiDi.
import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { type KeyInput, launch } from 'puppeteer-core';
import { serveHarness } from './servers.ts';

const candidates = ['firefox-esr', 'firefox'].flatMap((name) =>
  process.env.PATH!.split(delimiter).map((folder) => join(folder, name)),
);
const executablePath = candidates.find((path) => existsSync(path));
if (!executablePath)
  throw new Error('There is no Firefox on the PATH. On Debian: sudo apt-get install firefox-esr');

const server = await serveHarness();
const browser = await launch({
  browser: 'firefox',
  executablePath,
  defaultViewport: { width: 1200, height: 680 },
  extraPrefsFirefox: { 'widget.gtk.overlay-scrollbars.enabled': false },
});
const page = await browser.newPage();
const { keyboard, mouse } = page;

async function read<T>(expression: string) {
  await sleep(400);
  return page.evaluate(expression) as Promise<T>;
}
const textsOf = (selector: string) =>
  read<string[]>(`[...document.querySelectorAll('${selector}')].map((node) => node.textContent)`);
const shownLines = async () =>
  (await textsOf('[data-tilde=line]')).map((text) => Number(/line (\d+)/.exec(text)?.[1]));

async function withControl(key: KeyInput) {
  await keyboard.down('Control');
  await keyboard.press(key);
  await keyboard.up('Control');
}

/** Copies, and reads the clipboard back by pasting it into a field of the page. */
async function copied() {
  await withControl('c');
  await page.focus('#chat');
  await withControl('v');
  return read<string>('window.pasted');
}

async function drag(from: [number, number], to: [number, number], hold = 0) {
  await mouse.move(...from);
  await mouse.down();
  await mouse.move(...to, { steps: 4 });
  await sleep(hold);
  await mouse.up();
}

try {
  await page.goto(server.resolvedUrls!.local[0]!);
  await read(
    `setup({}, { maxLines: 1e6 }), con.execute('con_timestamps 0'), addEventListener('paste', (event) => (window.pasted = event.clipboardData.getData('text')))`,
  );
  await sleep(400);

  await keyboard.press('Backquote');
  await keyboard.type('sv_gr');
  assert.deepEqual(await textsOf('[role=option] [data-tilde=label]'), ['sv_gravity']);
  if (process.env.SCREENSHOT) await page.screenshot({ path: process.env.SCREENSHOT });
  await keyboard.press('Tab');
  await keyboard.type('5\n');
  assert.deepEqual(await textsOf('[data-tilde=line]'), [
    '] sv_gravity 5',
    'console: sv_gravity is a cheat. Run "sv_cheats 1" first.',
  ]);

  const box = await read<{ left: number; top: number; right: number; bottom: number }>(
    `document.querySelector('[role=log]').getBoundingClientRect().toJSON()`,
  );
  await mouse.click(box.left + 50, box.top + 9, { count: 2 });
  assert.equal(await copied(), 'sv_gravity');

  await read('con.log.clear(), addLines(1e6)');
  assert.equal((await shownLines()).at(-1), 999_999);
  const thumb = box.right - 6;
  await drag([thumb, box.bottom - 8], [thumb, (box.top + box.bottom) / 2], 300);
  assert.ok(Math.abs((await shownLines())[0]! - 500_000) < 80_000, 'the thumb reaches the middle');
  await mouse.click(box.left + 600, box.top + 9);
  await keyboard.press('Home');
  assert.equal((await shownLines())[0], 0);
  await mouse.wheel({ deltaY: 200 });
  assert.ok((await shownLines()).includes(20), 'the wheel scrolls a little');

  await keyboard.press('Home');
  await drag([box.left + 3, box.top + 9], [box.left + 1000, box.bottom + 80], 1200);
  await keyboard.press('End');
  const lines = (await copied()).split('\n');
  assert.ok(lines.length > 50, 'a drag past the edge scrolls');
  assert.deepEqual(
    lines.slice(0, -1),
    await read(`Array.from({ length: ${lines.length - 1} }, (_, index) => lineText(index))`),
  );
  console.log(`The main flows pass in ${await browser.version()}.`);
} finally {
  await Promise.all([browser.close(), server.close()]);
}
