// The harness's specs again, with Preact in the place of React, as in `./standalone` and `tilde.js`.
import { defineConfig } from '@playwright/test';
import config from './playwright.config.ts';

process.env.E2E_PREACT = '1';
process.env.E2E_PAGES = 'harness';

export default defineConfig(config, {
  // These open other pages than the harness.
  testIgnore:
    /\/(bug-report|dev-server|games|game-time-engines|hot-reload|lazy|mcp|playground|recording|save-to-source|shipping|standalone|stories|storybook-addon|tuned-scene)\.spec/,
});
