import type { Page } from '@playwright/test';
import { dashboardLink, frames, type Picture, run } from './stage.ts';

const part = (page: Page, name: string) => page.locator(`[data-tilde="${name}"]`);
const tweaks = (page: Page) => page.locator('[data-window="tweaks"]');

async function openTab(page: Page, name: string) {
  await run(page, 'tweaks 0; showconsole');
  await page.getByRole('tab', { name }).click();
}

export const REFERENCE_PICTURES: Record<string, Picture> = {
  async binds({ playground }) {
    const page = await playground();
    await openTab(page, 'Binds');
    await frames(page);
    return part(page, 'window').screenshot();
  },

  async objects({ playground }) {
    const page = await playground();
    await openTab(page, 'Objects');
    await page.getByRole('treeitem', { name: /^player/ }).click();
    await frames(page, 40);
    return part(page, 'window').screenshot();
  },

  async stats({ playground }) {
    const page = await playground();
    await run(page, 'stat timers');
    await frames(page, 150);
    return part(page, 'stats').screenshot();
  },

  async 'game-time'({ playground }) {
    const page = await playground();
    await run(page, 'pause; host_timescale 0.5');
    await frames(page);
    return tweaks(page).getByRole('group', { name: 'Time' }).screenshot();
  },

  async 'save-to-source'({ playground }) {
    const page = await playground();
    const pairing = await page.context().newPage();
    await pairing.goto(await dashboardLink());
    await pairing.getByRole('log').waitFor();
    await pairing.close();
    await run(page, 'sv_gravity 400; sv_jump 620; ai_speed 90');
    await page.getByRole('button', { name: 'Save 3' }).click();
    await part(page, 'save-review').waitFor();
    return tweaks(page).screenshot();
  },

  async storybook({ open }) {
    const page = await open(`${process.env.STORYBOOK_URL}?path=/story/storybook-addon--scout`);
    await page.getByRole('tab', { name: 'Console' }).click();
    await page.getByRole('log').getByText('Scout launched').waitFor();
    await page.getByRole('combobox', { name: 'Command' }).pressSequentially('speed 4; hail\n');
    await page.getByRole('log').getByText('Scout answers').waitFor();
    return page.screenshot();
  },
};
