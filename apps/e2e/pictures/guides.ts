import type { Page } from '@playwright/test';
import {
  dashboardLink,
  frames,
  type GameWindow,
  PHONE,
  type Picture,
  run,
  submit,
  untilStarted,
} from './stage.ts';

/** The names of the guide to adding it, on a page that has only the script tag. */
const FIRST_NAMES = `
const player = { health: 80 };
Tilde.con.cvar('sv_gravity', 800, { min: 0, max: 2000, help: 'Downward pull' });
Tilde.con.command('heal', {
  help: 'Give the player health',
  args: { amount: Tilde.t.int({ min: 1, default: 10 }) },
  run: ({ amount }) => 'health is ' + (player.health += amount),
});
Tilde.con.log.info('ready in %d ms', performance.now());`;

async function type(page: Page, text: string) {
  await page.getByRole('combobox', { name: 'Command' }).pressSequentially(text);
  await frames(page);
}

/** What a game might log as a level fails to load. */
async function logTrouble() {
  const { con } = window as GameWindow;
  await con.execute('clear; con_timestamps 0');
  console.group('Loading level 2');
  console.log('atlas.png', 412, 'kB');
  await fetch('/maps/2.json', { method: 'POST' });
  console.groupEnd();
  console.log(new DOMRect(640, 600, 32, 48));
  console.table([
    { name: 'drone', hp: 10 },
    { name: 'hopper', hp: 25 },
  ]);
}

export const GUIDE_PICTURES: Record<string, Picture> = {
  async playground({ playground }) {
    const page = await playground({ viewport: { width: 1280, height: 720 } });
    await page.keyboard.press('Backquote');
    await submit(page, 'sv_gravity 400', 'spawn drone 3');
    await type(page, 'sv_g');
    return page.screenshot();
  },

  async add({ open }) {
    const page = await open('about:blank', { viewport: { width: 960, height: 540 } });
    const url = `${process.env.DIST_URL}first.html`;
    const body = `<script src="tilde.js" data-mount></script><script>${FIRST_NAMES}</script>`;
    await page.route(url, (route) => route.fulfill({ contentType: 'text/html', body }));
    await page.goto(url);
    await page.keyboard.press('Backquote');
    await type(page, 'heal 5\nbind h heal\nsv_');
    return page.screenshot();
  },

  async tune({ playground }) {
    const page = await playground();
    await run(page, 'sv_gravity 400; sv_jump 620; spawn drone 3');
    await frames(page, 60);
    return page.screenshot();
  },

  async phone({ playground, sideBySide }) {
    const page = await playground(PHONE);
    await page.evaluate(logTrouble);
    await submit(page, 'script player.health', 'cvarlist sv_g');
    await run(page, 'tweaks 0; showconsole');
    await frames(page);
    const log = await page.screenshot();

    await page.getByRole('tab', { name: 'Objects' }).tap();
    await page.getByRole('treeitem', { name: /^player/ }).tap();
    await frames(page, 40);
    const objects = await page.screenshot();

    await run(page, 'hideconsole; stat timers');
    await frames(page, 150);
    return sideBySide([log, objects, await page.screenshot()]);
  },

  async test({ playground }) {
    const page = await playground({ viewport: { width: 1280, height: 720 } });
    await submit(page, 'clear', 'record hop');
    await run(page, '+right; +jump; step 60; -jump; -right; step 60');
    await submit(page, 'stop');
    // As if the game's code had changed.
    await page.route('**/systems/physics.ts*', async (route) => {
      const response = await route.fetch();
      await route.fulfill({ response, body: (await response.text()).replace('= 800', '= 700') });
    });
    await page.reload();
    await untilStarted(page);
    await submit(page, 'replay hop');
    await run(page, 'showconsole');
    await frames(page);
    return page.screenshot();
  },

  async ship({ open }) {
    const page = await open(process.env.RELEASE_URL!, { viewport: { width: 960, height: 540 } });
    await page.locator('canvas').waitFor();
    await frames(page, 60);
    await page.keyboard.press('Control+Shift+Backquote');
    await page.getByLabel('Token').waitFor();
    return page.screenshot();
  },

  async attach({ open, playground }) {
    await playground();
    await playground(PHONE);
    const page = await open(await dashboardLink(), { viewport: { width: 1200, height: 560 } });
    await page.getByRole('button', { name: /Android/ }).click();
    await type(page, 'sv_gravity 400; differences\n');
    await page.getByRole('log').getByText('gravity 400', { exact: false }).last().waitFor();
    await frames(page, 60);
    return page.screenshot();
  },
};
