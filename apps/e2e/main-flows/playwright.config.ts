// Playwright is only the runner here: the browsers are the machine's own, behind `Driver`.
import { defineConfig } from '@playwright/test';
import { ENGINES } from './user.ts';

export default defineConfig({
  globalSetup: './serve.ts',
  outputDir: '../test-results/engines',
  projects: Object.keys(ENGINES).map((name) => ({ name })),
  forbidOnly: !!process.env.CI,
  workers: 1,
  timeout: 180_000,
  expect: { timeout: 30_000 },
  reporter: 'list',
});
