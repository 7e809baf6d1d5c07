// The tasks behind `npm run`. Each installs what it needs, so a fresh clone needs only Node and npm.
import { ensureBrowser } from './browser.js';
import { installEngines } from './engines.js';
import { install, run } from './tools.js';

const [name = '', ...rest] = process.argv.slice(2);
const extra = rest.map((argument) => JSON.stringify(argument)).join(' ');

/** @type {Record<string, () => unknown>} */
const TASKS = {
  start: () => run(`vite apps/playground ${extra}`),
  'start:release': () => run('tsx apps/playground/release/main.ts'),
  dashboard: () => run('tsx apps/dashboard/server/main.ts'),
  storybook: () => run(`storybook dev --port 6006 --host localhost ${extra}`),
  bench: () => run(`tsx apps/bench/src/main.ts ${extra}`),
  pictures: () => run(`tsx apps/e2e/pictures/main.ts ${extra}`),
  build() {
    run('node scripts/build.js');
    run('vite build apps/playground --logLevel error');
  },
  check() {
    run('eslint .');
    run('prettier --check .');
    run('tsc -p packages/core');
    run('tsc');
  },
  'check:packages'() {
    run('node scripts/build.js');
    run(`tsx apps/e2e/packages/main.ts ${extra}`);
  },
  async 'test:engines'() {
    await installEngines();
    run(`playwright test -c apps/e2e/main-flows ${extra}`);
  },
  async 'test:preact'() {
    await ensureBrowser();
    run(`playwright test -c apps/e2e/preact.config.ts ${extra}`);
  },
  async test() {
    await ensureBrowser();
    run('vitest run --typecheck');
    run('storybook build --quiet --loglevel error');
    run('playwright test -c apps/e2e');
  },
};

install();
await TASKS[name]?.();
