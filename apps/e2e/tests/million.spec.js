import { expect, test } from './fixtures.js';
import {
  drag,
  firstLine,
  lastLine,
  pointAt,
  startFlood,
  stopFlood,
  visible,
  wheelTo,
} from './pane.js';

for (const [scale, wrap] of [
  [1, 1],
  [1, 0],
  [2, 1],
  [2, 0],
]) {
  test.describe(`at ${scale}× with wrapping ${wrap ? 'on' : 'off'}`, () => {
    test.use({ deviceScaleFactor: scale });

    async function fill(page, ui, count, maxLines = count) {
      await ui.open({ defaultOpen: true }, { maxLines });
      await ui.run(`con_wrap ${wrap}; con_timestamps 0`);
      await page.evaluate((lines) => addLines(lines), count);
      await expect.poll(() => lastLine(page)).toBe(count - 1);
      await ui.log.hover();
    }
    const textOf = (page, from, to) =>
      page.evaluate(
        ([a, b]) => Array.from({ length: b - a + 1 }, (_, at) => lineText(a + at)).join('\n'),
        [from, to],
      );

    test('both ends of a million lines are reached by thumb, keys and wheel, and the wheel is even', async ({
      page,
      ui,
    }) => {
      await fill(page, ui, 1_000_000);
      const box = {
        ...(await ui.log.boundingBox()),
        height: await ui.log.evaluate((log) => log.clientHeight),
      };
      // The distance as the page got it, which at 2× is half of what Playwright is asked for.
      await ui.log.evaluate((log) =>
        log.addEventListener('wheel', ({ deltaY }) => (window.turned = deltaY)),
      );
      const track = (y) => [box.x + box.width - 7, box.y + y];
      await drag(page, track(box.height - 24), track(box.height / 2));
      await expect
        .poll(async () => Math.abs((await firstLine(page)) - 500_000))
        .toBeLessThan(60_000);
      await ui.frames(15);

      await ui.log.hover();
      for (const step of [100, 100, 100, -100, -100, -100, -100, 37]) {
        const before = await visible(page);
        await page.mouse.wheel(0, step);
        await ui.frames();
        const after = await visible(page);
        const shared = before.find(({ n }) => after.some((line) => line.n === n));
        expect(
          Math.abs(
            shared.y -
              after.find(({ n }) => n === shared.n).y -
              (await page.evaluate(() => turned)),
          ),
        ).toBeLessThanOrEqual(1);
      }

      await drag(page, track(box.height / 2), track(-20));
      await expect.poll(async () => (await visible(page))[0]).toEqual({ n: 0, y: 0 });
      await ui.frames(15);
      await drag(page, track(24), track(box.height + 20));
      await expect.poll(() => lastLine(page)).toBe(999_999);

      await ui.log.focus();
      await ui.log.hover();
      await ui.press('Home', 'PageDown');
      expect(await firstLine(page)).toBeGreaterThan(0);
      await page.mouse.wheel(0, -2000);
      await expect.poll(async () => (await visible(page))[0]).toEqual({ n: 0, y: 0 });
      await ui.press('End', 'PageUp');
      expect(await lastLine(page)).toBeLessThan(999_999);
      await page.mouse.wheel(0, 2000);
      await expect.poll(() => lastLine(page)).toBe(999_999);
      await expect(ui.part('follow')).toHaveCount(0);
    });

    test('a drag from line 100 to line 900 copies exactly those, after scrolling away and back', async ({
      page,
      ui,
    }) => {
      await fill(page, ui, 5000);
      await wheelTo(page, 100);
      await page.mouse.move(...(await pointAt(page, 'line 100 ')));
      await page.mouse.down();
      const box = await ui.log.boundingBox();
      await page.mouse.move(box.x + 300, box.y + box.height + 150);
      await expect.poll(() => lastLine(page), { intervals: [50] }).toBeGreaterThan(500);
      await page.mouse.move(box.x + 300, box.y + 100);
      await wheelTo(page, 901);
      await page.mouse.move(...(await pointAt(page, 'line 901 ')));
      await page.mouse.up();
      await ui.press('End', 'Home');
      await wheelTo(page, 500);
      expect(await ui.copy()).toBe((await textOf(page, 100, 900)) + '\n');
    });

    test('a selection from mid-word to mid-word across colours copies plain text', async ({
      page,
      ui,
    }) => {
      await fill(page, ui, 50, 100);
      await page.evaluate(
        () => (
          con.log.info('\x1b[31mcrimson \x1b[1;32memerald'),
          con.log.channel('c').warn('%cazure%c sky', 'color:blue', '')
        ),
      );
      await ui.frames();
      await drag(page, await pointAt(page, 'crimson', 3), await pointAt(page, 'sky', 2));
      expect(await ui.copy()).toBe('mson emerald\nc: azure sk');
    });

    test('in a flood that evicts, a parked view and its selection stay, and keep what is left', async ({
      page,
      ui,
    }) => {
      await fill(page, ui, 300_000);
      await wheelTo(page, 299_901);
      await drag(
        page,
        await pointAt(page, 'line 299901 '),
        await pointAt(page, 'line 299902 ', 11),
      );
      const before = await visible(page);
      await startFlood(page);
      await ui.frames(40);
      expect(await visible(page)).toEqual(before);
      const selected = (await textOf(page, 299_901, 299_901)) + '\nline 299902';
      expect([await page.evaluate(() => String(getSelection())), await ui.copy()]).toEqual([
        selected,
        selected,
      ]);
      await stopFlood(page);
      const added = await page.evaluate(() => con.log.firstId);
      await expect(ui.part('follow')).toHaveText(`↓ ${added.toLocaleString('en')} new lines`);

      await page.evaluate(() => addLines(299_902 - con.log.firstId));
      await expect.poll(() => firstLine(page)).toBe(299_902);
      expect(await ui.copy()).toBe('line 299902');
      await ui.part('follow').click();
      await expect.poll(() => lastLine(page)).toBe(599_901);
    });

    test('Ctrl+A copies every line, or every shown line', async ({ page, ui }) => {
      await fill(page, ui, 20_000);
      await ui.log.press('Control+a');
      expect((await ui.copy()) === (await textOf(page, 0, 19_999))).toBe(true);
      await ui.run('con_filtermode hide');
      await ui.filter.fill('line 1234');
      await ui.log.press('Control+a');
      expect(await ui.copy()).toBe(
        `${await textOf(page, 1234, 1234)}\n${await textOf(page, 12_340, 12_349)}`,
      );
    });

    test('bursts never end following, and typing works during a flood', async ({ page, ui }) => {
      await fill(page, ui, 100, 20_000);
      await startFlood(page);
      await ui.prompt.pressSequentially('sv_gravity 12');
      await ui.filter.pressSequentially('lorem,-77');
      await ui.frames(30);
      await stopFlood(page);
      for (const burst of [1, 7, 5000]) {
        const last = await page.evaluate((count) => (addLines(count), con.log.at(-1).id), burst);
        await expect.poll(() => lastLine(page)).toBe(last);
      }
      await expect(ui.prompt).toHaveValue('sv_gravity 12');
      await expect(ui.filter).toHaveValue('lorem,-77');
    });

    test('the place is kept through closing, another tab, display: none and resizing', async ({
      page,
      ui,
    }) => {
      await fill(page, ui, 5000, 10_000);
      await wheelTo(page, 2500);
      const [before] = await visible(page);
      const display = (value) =>
        ui.part('window').evaluate((element, to) => (element.style.display = to), value);
      const trips = [
        [() => ui.press('Backquote'), () => ui.press('Backquote')],
        [
          () => page.getByRole('tab', { name: 'Binds' }).click(),
          () => page.getByRole('tab', { name: 'Log' }).click(),
        ],
        [() => display('none'), () => display('')],
        [
          () => page.setViewportSize({ width: 800, height: 500 }),
          () => page.setViewportSize({ width: 1200, height: 680 }),
        ],
      ];
      for (const [leave, back] of trips) {
        await leave();
        await page.evaluate(() => addLines(50));
        await ui.frames();
        await back();
        await ui.frames(3);
        expect((await visible(page))[0]).toEqual(before);
      }
    });
  });
}
