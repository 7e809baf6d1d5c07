import { expect, type Page } from '@playwright/test';
import { spawn } from 'node:child_process';
import { freePort } from '../free-port.ts';
import { USERS_ENV } from './pack.ts';
import { inProjects } from './projects.ts';
import { submit, visit } from './visit.ts';

const SLOW = { timeout: 120_000 };
/** Storybook's interface warns of how it uses its own components. */
const OWN_DEPRECATIONS = /'PopoverProvider' will become mandatory/;

async function drivePanel(page: Page) {
  const story = page.frameLocator('#storybook-preview-iframe').locator('#storybook-root');
  await expect(story).toHaveText('Freighter flies at 10', SLOW);
  await page.getByRole('tab', { name: 'Console' }).click();
  await expect(page.getByRole('log', { name: 'Log' })).toContainText('Freighter launched', SLOW);
  await submit(page, 'speed 3');
  await expect(story).toHaveText('Freighter flies at 3', SLOW);
  // The light theme's colour, as Storybook is light here.
  await expect(page.locator('[data-kind=echo]')).toHaveCSS('color', 'rgb(133, 63, 0)');
}

/** On the dev server, since only there does Vite bundle a story's imports apart from an addon's. */
export async function checkStorybook() {
  const port = await freePort();
  const url = `http://127.0.0.1:${port}/`;
  const options = `dev --ci --quiet --loglevel warn --no-version-updates --host 127.0.0.1 --port ${port}`;
  const server = spawn(inProjects('node_modules/.bin/storybook'), options.split(' '), {
    cwd: inProjects('stories'),
    env: { ...process.env, ...USERS_ENV },
    stdio: ['ignore', 'inherit', 'inherit'],
  });
  try {
    await expect(async () => expect((await fetch(url)).ok).toBe(true)).toPass(SLOW);
    await visit(`${url}?path=/story/storybook-addon--freighter`, drivePanel, OWN_DEPRECATIONS);
  } finally {
    server.kill();
  }
}
