import type { StorybookConfig } from '@storybook/react-vite';
import { join } from 'node:path';
import { mergeConfig } from 'vite';
import { sourceAliases } from '../scripts/source-aliases.ts';
import { root, run } from '../scripts/tools.js';

export default {
  framework: '@storybook/react-vite',
  stories: ['../packages/*/src/**/*.stories.tsx'],
  addons: ['@storybook/addon-docs'],
  // The two halves of our own addon. The stories' half runs from its source, as the stories do.
  previewAnnotations: (others = []) => [
    ...others,
    join(root, 'packages/storybook/src/preview.tsx'),
  ],
  managerEntries(others: string[] = []) {
    run('node scripts/build.js --root --no-types core storybook-manager');
    return [...others, join(root, 'dist/storybook-manager.js')];
  },
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  viteFinal: (config) =>
    mergeConfig(config, {
      resolve: { alias: sourceAliases },
      build: { chunkSizeWarningLimit: 2000 },
    }),
} satisfies StorybookConfig & { managerEntries(others?: string[]): string[] };
