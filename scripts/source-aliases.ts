import { fileURLToPath } from 'node:url';
import base from '../tsconfig.base.json' with { type: 'json' };

/** Vite aliases that resolve the packages to their sources, so that nothing needs a build first. */
export const sourceAliases = Object.entries(base.compilerOptions.paths).map(([name, [path]]) => ({
  find: new RegExp(`^${name}$`),
  replacement: fileURLToPath(new URL(`../${path}`, import.meta.url)),
}));
