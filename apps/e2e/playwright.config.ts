import { defineConfig } from '@playwright/test';
import { findBrowser, QUIET_FLAGS } from '../../scripts/browser.js';

export default defineConfig({
  testDir: 'tests',
  globalSetup: './servers.ts',
  fullyParallel: true,
  forbidOnly: !!process.env.CI,
  workers: 2,
  timeout: 120_000,
  expect: { timeout: 15_000 },
  reporter: 'dot',
  use: {
    viewport: { width: 1200, height: 680 },
    permissions: ['clipboard-read', 'clipboard-write'],
    launchOptions: {
      executablePath: await findBrowser(),
      args: QUIET_FLAGS,
      ignoreDefaultArgs: ['--hide-scrollbars'],
    },
  },
});
