import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { root, run } from '../../../scripts/tools.js';
import { pack, PACKAGES } from './pack.ts';

const tool = (name: string) => `"${join(root, 'apps/e2e/node_modules/.bin', name)}"`;

/** A game that uses it may have no bundler, no React and none of React's types. */
function checkStandaloneImports() {
  for (const file of ['standalone.js', 'standalone.d.ts']) {
    const { importedFiles } = ts.preProcessFile(readFileSync(join(root, 'dist', file), 'utf8'));
    const names = new Set(importedFiles.map(({ fileName }) => fileName));
    assert.deepEqual([...names], ['./core.js'], `${file} may import only core.`);
  }
}

export function checkManifests() {
  checkStandaloneImports();
  for (const tarball of ['.', ...PACKAGES].map(pack)) {
    run(`${tool('publint')} --strict "${tarball}"`);
    run(
      `${tool('attw')} "${tarball}" --profile esm-only --exclude-entrypoints styles.css off/styles.css tilde.js --format table-flipped --no-summary`,
    );
  }
}

export const checkUnused = () => run(tool('knip'));
