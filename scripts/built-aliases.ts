import { join } from 'node:path';
import { root, run } from './tools.js';

const FILES = {
  core: 'core.js',
  'core/js-vm': 'js-vm.js',
  react: 'react.js',
  remote: 'remote.js',
  tools: 'tools.js',
  'react/styles.css': 'styles.css',
};

const OFF_FILES = {
  ...FILES,
  core: 'off.js',
  react: 'off.js',
  tools: 'off.js',
  'react/styles.css': 'off.css',
};

let isBuilt = false;

/** Builds the code of the root package, once in a process, and gives its folder. */
export function builtFolder(): string {
  if (!isBuilt) run('node scripts/build.js --root --no-types');
  isBuilt = true;
  return join(root, 'dist');
}

/** Vite aliases that resolve the packages to the built root package: the code that users get. */
export function builtAliases({ off = false } = {}) {
  return Object.entries(off ? OFF_FILES : FILES).map(([name, file]) => ({
    find: new RegExp(`^@tilde-console/${name}$`),
    replacement: join(builtFolder(), file),
  }));
}
