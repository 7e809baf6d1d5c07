import { defineConfig } from 'vite';
import { sourceAliases } from '../../scripts/source-aliases.ts';
import tilde from '../../scripts/source-plugin.ts';

export default defineConfig({
  plugins: [tilde()],
  resolve: { alias: sourceAliases },
  // Phaser alone is over the default limit.
  build: { chunkSizeWarningLimit: 2500 },
});
