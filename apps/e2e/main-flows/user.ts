import { test as base, expect } from '@playwright/test';
import { writeFileSync } from 'node:fs';
import type { Driver, Point } from './driver.ts';
import { startChromium, startFirefox } from './puppeteer.ts';
import { startWebKit } from './webkit.ts';

/** Each is a project of the test run. */
export const ENGINES: Record<string, () => Promise<Driver>> = {
  chromium: startChromium,
  firefox: startFirefox,
  webkit: startWebKit,
};

/** What a user does and sees, in any engine. */
function createUser(driver: Driver) {
  const { evaluate, keyDown, keyUp, mouseMove, mouseDown, mouseUp } = driver;
  /** Waits for an expression in the page to meet the matcher that follows. */
  const sees = (expression: string) => expect.poll(() => evaluate(expression));
  const frames = () =>
    evaluate('new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))');

  /** Presses the keys together. */
  async function press(...keys: string[]) {
    for (const key of keys) await keyDown(key);
    for (const key of keys.toReversed()) await keyUp(key);
  }

  async function click(at: Point) {
    await mouseMove(at);
    await mouseDown();
    await mouseUp();
  }

  return {
    ...driver,
    sees,
    press,
    click,
    async type(text: string) {
      for (const character of text) await press(character);
    },
    async openConsole() {
      await press('`');
      await sees('document.activeElement.role').toBe('combobox');
    },
    boxOf: (selector: string) =>
      evaluate<DOMRect>(`document.querySelector('${selector}').getBoundingClientRect().toJSON()`),
    /** Keeps the button down until `arrived` has resolved. */
    async drag(from: Point, to: Point, arrived?: () => Promise<void>) {
      await mouseMove(from);
      await mouseDown();
      for (const share of [0.25, 0.5, 1]) {
        // A scrollbar's thumb takes one move each frame.
        await frames();
        await mouseMove([from[0] + (to[0] - from[0]) * share, from[1] + (to[1] - from[1]) * share]);
      }
      await arrived?.();
      await mouseUp();
    },
    /** Reads the clipboard by pasting it into a field of the page. */
    async paste() {
      await evaluate(`pasted = null, document.getElementById('chat').focus()`);
      await press('Control', 'v');
      await sees('pasted').not.toBeNull();
      return evaluate<string>('pasted');
    },
  };
}

/** Runs in the page. */
const SET_UP = `(() => {
  window.problems = [];
  addEventListener('error', ({ message }) => problems.push(message));
  addEventListener('unhandledrejection', ({ reason }) => problems.push(String(reason)));
  addEventListener('securitypolicyviolation', (event) => problems.push(event.violatedDirective));
  console.error = (...args) => problems.push(args.join(' '));
  addEventListener('paste', (event) => (window.pasted = event.clipboardData.getData('text')));
  setup({}, { maxLines: 1e6, storageKey: crypto.randomUUID() });
  con.execute('con_timestamps 0');
})()`;

/** A test has a closed console on a fresh page. It fails on any error there, and leaves a screenshot. */
export const test = base.extend<{ user: ReturnType<typeof createUser> }, { driver: Driver }>({
  driver: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from the pattern.
    async ({}, provide, { project }) => {
      const driver = await ENGINES[project.name]!();
      await provide(driver);
      await driver.close();
    },
    { scope: 'worker', timeout: 180_000 },
  ],
  async user({ driver }, provide, info) {
    const user = createUser(driver);
    await user.goto(process.env.HARNESS_URL!);
    await user.evaluate(SET_UP);
    await user.sees(`!!document.querySelector('[data-tilde=overlay]')`).toBe(true);
    await provide(user);
    writeFileSync(info.outputPath('screen.png'), await user.screenshot());
    expect(await user.evaluate('problems')).toEqual([]);
  },
});
