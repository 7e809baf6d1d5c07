import { readFile } from 'node:fs/promises';
import { expect, test } from './fixtures.js';

test.beforeEach(({ ui }) => ui.open());

async function drop(page, ui, name, text) {
  const dataTransfer = await page.evaluateHandle(
    ([fileName, content]) => {
      const transfer = new DataTransfer();
      transfer.items.add(
        new File([Uint16Array.from('\ufeff' + content, (char) => char.charCodeAt(0))], fileName),
      );
      return transfer;
    },
    [name, text],
  );
  await ui.log.dispatchEvent('drop', { dataTransfer });
}

test('a dropped cfg is named, and runs only after a confirmation', async ({ page, ui }) => {
  await drop(page, ui, 'a.cfg', 'cl_name never');
  await ui.button('Cancel').click();
  await drop(page, ui, 'mine.cfg', 'cl_name Zoë\nnope');
  await expect(page.getByRole('alertdialog')).toContainText('mine.cfg');
  expect(await ui.value('cl_name')).toBe('player');
  await ui.button('Run').click();
  await expect(ui.log).toContainText('mine.cfg:2: Unknown');
  expect(await ui.value('cl_name')).toBe('Zoë');
  await drop(page, ui, 'cat.png', '');
  await expect(ui.log).toContainText('Cannot run cat.png: it is not a .cfg file.');
});

test('a written config and the log can be downloaded', async ({ page, ui }) => {
  async function downloaded(action) {
    const [download] = await Promise.all([page.waitForEvent('download'), action()]);
    return [download.suggestedFilename(), await readFile(await download.path(), 'utf8')];
  }
  await ui.submit('cl_name a b; host_writeconfig');
  expect(await downloaded(() => ui.button('Download').click())).toEqual([
    'config.cfg',
    expect.stringContaining('\ncl_name "a b"\n'),
  ]);
  expect(await downloaded(() => ui.run('condump'))).toEqual([
    'condump.txt',
    expect.stringContaining('Wrote config.cfg.'),
  ]);
});

test('two tabs keep each other’s changes', async ({ page, context, ui }) => {
  const other = await context.newPage();
  await other.goto(process.env.HARNESS_URL);
  await other.evaluate(() => void makeConsole());
  await ui.run('bind a one');
  await other.evaluate(() => con.execute('bind b two'));
  await ui.open();
  await expect
    .poll(async () =>
      (await page.evaluate(() => makeConsole().binds.list())).map(({ body }) => body),
    )
    .toEqual(['one', 'two']);
});

test('two tabs that write in the same instant keep each other’s changes and files', async ({
  page,
  context,
}) => {
  const other = await context.newPage();
  await other.goto(process.env.HARNESS_URL);
  await other.evaluate(() => void makeConsole());
  const start = Date.now() + 2000;
  await Promise.all(
    [page, other].map((tab, index) =>
      tab.evaluate(
        ([name, at]) => {
          // While it is busy, a tab hears nothing of the other's write.
          while (Date.now() < at);
          con.execute(`bind ${name} x; host_writeconfig ${name}`);
        },
        ['ab'[index], start + index * 100],
      ),
    ),
  );
  const stored = () => [
    Object.keys(JSON.parse(localStorage.tilde).binds).sort(),
    localStorage['tilde:files'].split('\n').sort(),
  ];
  for (const tab of [page, other])
    await expect
      .poll(() => tab.evaluate(stored))
      .toEqual([
        ['A', 'B'],
        ['a.cfg', 'b.cfg'],
      ]);
});

test('blocked storage gives one warning, and the console goes on', async ({ page, ui }) => {
  await page.addInitScript(() =>
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('denied', 'SecurityError');
      },
    }),
  );
  await ui.open();
  await ui.submit('cl_name x');
  await ui.submit('echo fine');
  await expect(ui.log).toContainText('console: fine');
  await expect(ui.log.locator('[data-level=warn]')).toHaveText([/full or blocked/]);
});
