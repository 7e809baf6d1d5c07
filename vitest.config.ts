import { defineConfig } from 'vitest/config';
import { sourceAliases } from './scripts/source-aliases.ts';

export default defineConfig({
  resolve: { alias: sourceAliases },
  test: {
    include: ['{packages,apps}/**/*.test.{js,ts,tsx}'],
    // Many tests wait on sockets and timers, so no core is kept free.
    maxWorkers: '100%',
    testTimeout: 30_000,
    typecheck: {
      include: ['{packages,apps}/**/*.test-d.ts'],
      tsconfig: 'tsconfig.type-tests.json',
    },
  },
});
