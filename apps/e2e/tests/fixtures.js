import { test as base, expect } from '@playwright/test';

export { expect };

/** Skips, on Preact, a test that is about React itself. */
export const needsReact = (reason) => base.skip(!!process.env.E2E_PREACT, reason);

function locators(page) {
  const part = (name) => page.locator(`[data-tilde="${name}"]`);
  const prompt = page.getByRole('combobox', { name: 'Command' });
  const frames = (count = 2) =>
    page.evaluate(async (left) => {
      while (left--) await new Promise(requestAnimationFrame);
    }, count);
  return {
    part,
    prompt,
    frames,
    log: page.getByRole('log'),
    filter: page.getByRole('searchbox', { name: 'Filter' }),
    details: page.getByRole('region', { name: 'Details' }),
    options: page.getByRole('listbox').getByRole('option'),
    button: (name) => page.getByRole('button', { name, exact: true }),
    value: (name) => page.evaluate((cvar) => window.con.find(cvar)?.value, name),
    run: (text) => page.evaluate((line) => window.con.execute(line), text),
    async press(...keys) {
      for (const key of keys) await page.keyboard.press(key);
    },
    async submit(line) {
      await page.keyboard.type(line);
      await page.keyboard.press('Enter');
    },
    /** Types into a number control. */
    async enter(control, text) {
      await control.dblclick();
      await page.keyboard.type(text);
      await page.keyboard.press('Enter');
    },
    async copy() {
      await page.keyboard.press('Control+c');
      return page.evaluate(() => navigator.clipboard.readText());
    },
    /** Opens the harness, with a console unless `props` is null. */
    async open(props = { defaultOpen: true }, options = {}) {
      await page.goto(process.env.HARNESS_URL);
      if (props)
        await page.evaluate(([given, more]) => window.setup(given, more), [props, options]);
      await frames();
    },
  };
}

/** Every test also fails on an uncaught error, a React warning or a policy violation. */
export const test = base.extend({
  problems: [
    async ({ context }, provide) => {
      const problems = [];
      context.on('weberror', (error) => problems.push(error.error().stack));
      context.on(
        'console',
        (message) => /error|warn/.test(message.type()) && problems.push(message.text()),
      );
      await provide(problems);
      expect(problems).toEqual([]);
    },
    { auto: true },
  ],
  ui: ({ page }, provide) => provide(locators(page)),
});
