import { expect } from '@playwright/test';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { preview } from 'vite';
import { launchBrowser } from '../../../scripts/browser.js';
import { root, run } from '../../../scripts/tools.js';
import { pack, PACKAGES, scratch } from './pack.ts';

const CONSUMER = join(root, 'apps/e2e/packages/consumer');

/** The same imports, from the one-line package. */
const fromRoot = (source: string) =>
  source
    .replace('@tilde-console/core/', 'tilde-console/')
    .replaceAll('@tilde-console/react', 'tilde-console')
    .replaceAll('@tilde-console/', 'tilde-console/');

/** Installs into a new project outside the checkout, builds it, and gives its folder. */
function buildApp(packages: string[], react: number, rewrite: (source: string) => string): string {
  const cwd = scratch();
  for (const name of readdirSync(CONSUMER))
    writeFileSync(join(cwd, name), rewrite(readFileSync(join(CONSUMER, name), 'utf8')));
  writeFileSync(join(cwd, 'package.json'), JSON.stringify({ private: true, type: 'module' }));
  const env = { TILDE_INSTALLING: '' };
  run(
    `npm install --no-audit --no-fund --loglevel error react@${react} react-dom@${react} vite@8 "${packages.join('" "')}"`,
    { cwd, env },
  );
  run('node node.js', { cwd });
  // React's development build, for its warnings.
  run('node node_modules/vite/bin/vite.js build --mode development --logLevel error', {
    cwd,
    env: { NODE_ENV: 'development' },
  });
  return cwd;
}

async function tryApp(folder: string, react: number) {
  const server = await preview({
    root: folder,
    configFile: false,
    logLevel: 'error',
    preview: { host: '127.0.0.1', port: 0 },
  });
  const browser = await launchBrowser();
  try {
    const page = await browser.newPage();
    const problems: string[] = [];
    page.on('pageerror', (error) => problems.push(error.message));
    page.on('console', (message) => {
      if (/error|warn/.test(message.type())) problems.push(message.text());
    });
    await page.goto(server.resolvedUrls!.local[0]!);
    await page.getByRole('heading').waitFor();
    await page.keyboard.press('Backquote');
    await page.getByRole('combobox').fill('speed 3; ask');
    await page.keyboard.press('Enter');
    await expect(page.getByRole('log')).toContainText('from a DedicatedWorkerGlobalScope', {
      timeout: 20_000,
    });
    await expect(page.getByRole('heading')).toHaveText(`React ${react}, speed 3`);
    await expect(page.locator('[data-kind=echo]')).toHaveCSS('color', 'rgb(255, 204, 153)');
    for (const name of ['Cvars', 'Binds', 'Metrics']) await page.getByRole('tab', { name }).click();
    expect(problems).toEqual([]);
  } finally {
    await Promise.all([browser.close(), server.close()]);
  }
}

/** The git URL installs what is committed, not the working tree. */
export async function checkInstalls() {
  await tryApp(buildApp(PACKAGES.map(pack), 18, String), 18);
  await tryApp(buildApp([pack('.')], 19, fromRoot), 19);
  await tryApp(buildApp([`git+${pathToFileURL(root).href.replace(/\/$/, '')}`], 19, fromRoot), 19);
}
