import { defineConfig } from 'vite';
import { sourceAliases } from '../../scripts/source-aliases.ts';

export default defineConfig({
  resolve: { alias: sourceAliases },
  // Phaser alone is over the default limit.
  build: { chunkSizeWarningLimit: 2500 },
});
