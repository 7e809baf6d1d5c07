import { expect, type Page } from '@playwright/test';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { root, run } from '../../../scripts/tools.js';
import { fromRoot, npmInstall, pack, PACKAGES, scratch } from './pack.ts';
import { submit, visitBuild } from './visit.ts';

const CONSUMER = join(root, 'apps/e2e/packages/consumer');

/** Installs into a new project outside the checkout, builds it, and gives its folder. */
function buildApp(packages: string[], react: number, rewrite: (source: string) => string): string {
  const cwd = scratch();
  for (const name of readdirSync(CONSUMER))
    writeFileSync(join(cwd, name), rewrite(readFileSync(join(CONSUMER, name), 'utf8')));
  writeFileSync(join(cwd, 'package.json'), JSON.stringify({ private: true, type: 'module' }));
  npmInstall(cwd, [`react@${react}`, `react-dom@${react}`, 'vite@8', ...packages]);
  run('node node.js', { cwd });
  // React's development build, for its warnings.
  run('node node_modules/vite/bin/vite.js build --mode development --logLevel error', {
    cwd,
    env: { NODE_ENV: 'development' },
  });
  return cwd;
}

async function tryApp(page: Page, react: number) {
  await page.getByRole('heading').waitFor();
  await page.keyboard.press('Backquote');
  await submit(page, 'speed 3; ask');
  await expect(page.getByRole('log')).toContainText('from a DedicatedWorkerGlobalScope', {
    timeout: 20_000,
  });
  await expect(page.getByRole('heading')).toHaveText(`React ${react}, speed 3`);
  await expect(page.locator('[data-kind=echo]')).toHaveCSS('color', 'rgb(255, 204, 153)');
  for (const name of ['Cvars', 'Binds', 'Metrics']) await page.getByRole('tab', { name }).click();
}

/** The git URL installs what is committed, not the working tree. The examples try the root's tarball. */
export async function checkInstalls() {
  const gitUrl = `git+${pathToFileURL(root).href.replace(/\/$/, '')}`;
  await visitBuild(buildApp(PACKAGES.map(pack), 18, String), (page) => tryApp(page, 18));
  await visitBuild(buildApp([gitUrl], 19, fromRoot), (page) => tryApp(page, 19));
}
