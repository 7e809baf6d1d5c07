import { join } from 'node:path';
import { defineConfig } from 'vitest/config';
import { builtAliases } from './scripts/built-aliases.ts';
import { root } from './scripts/tools.js';
import source from './vitest.config.ts';

const core = { find: /^\.\.\/(src\/)?index$/, replacement: join(root, 'dist/core.js') };

/** Core's tests again, on the built package, whose internal names are shortened. */
export default defineConfig({
  resolve: { alias: [core, ...builtAliases(), ...(source.resolve!.alias as [])] },
  test: { ...source.test, include: ['packages/core/**/*.test.ts'] },
});
