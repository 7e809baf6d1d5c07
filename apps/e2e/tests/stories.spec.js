import AxeBuilder from '@axe-core/playwright';
import { readFileSync } from 'node:fs';
import { expect, test } from './fixtures.js';

const index = JSON.parse(
  readFileSync(new URL('../../../storybook-static/index.json', import.meta.url), 'utf8'),
);
const stories = Object.values(index.entries).filter(({ type }) => type === 'story');

for (const { id } of stories) {
  test(`the story ${id} plays, and axe finds nothing in any theme`, async ({ page }) => {
    await page.emulateMedia({ reducedMotion: 'reduce' });
    await page.goto(`${process.env.STORYBOOK_URL}iframe.html?id=${id}`);
    const last = (event) =>
      page.evaluate((name) => window.__STORYBOOK_ADDONS_CHANNEL__?.last(name)?.[0], event);
    await expect
      .poll(() => last('storyFinished'), { timeout: 60_000 })
      .toMatchObject({ status: 'success' });
    expect(await last('playFunctionThrewException')).toBeUndefined();

    const violations = [];
    for (const theme of ['dark', 'light', 'classic', 'high-contrast']) {
      await page.evaluate((name) => {
        document.querySelectorAll('.tilde').forEach((root) => (root.dataset.theme = name));
        document.querySelector('#storybook-root > div').style.background =
          name === 'light' ? '#dfe6ee' : '#2b3c52';
      }, theme);
      // Lines that the filter dims are meant to be faint. Only contrast differs between themes.
      const axe = new AxeBuilder({ page })
        .setLegacyMode()
        .include('#storybook-root')
        .exclude('[data-dimmed]');
      const results = await (theme === 'dark' ? axe : axe.withRules(['color-contrast'])).analyze();
      violations.push(
        ...results.violations.flatMap(({ id: rule, nodes }) =>
          nodes.map(({ html, failureSummary }) => `${theme} ${rule} ${html} ${failureSummary}`),
        ),
      );
    }
    expect(violations).toEqual([]);
  });
}
