import { join } from 'node:path';
import { root, run } from '../../../scripts/tools.js';
import { pack, PACKAGES } from './pack.ts';

const tool = (name: string) => `"${join(root, 'apps/e2e/node_modules/.bin', name)}"`;

export function checkManifests() {
  for (const tarball of ['.', ...PACKAGES].map(pack)) {
    run(`${tool('publint')} --strict "${tarball}"`);
    run(
      `${tool('attw')} "${tarball}" --profile esm-only --exclude-entrypoints styles.css off/styles.css tilde.js --format table-flipped --no-summary`,
    );
  }
}

export const checkUnused = () => run(tool('knip'));
