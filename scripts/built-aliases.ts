import { join } from 'node:path';
import { root, run } from './tools.js';

const FILES = {
  core: 'core.js',
  react: 'react.js',
  remote: 'remote.js',
  'react/styles.css': 'styles.css',
};

/** Builds the root package, and gives Vite aliases that resolve the packages to it: the code that users get. */
export function builtAliases() {
  run('node scripts/build.js --root');
  return Object.entries(FILES).map(([name, file]) => ({
    find: new RegExp(`^@tilde-console/${name}$`),
    replacement: join(root, 'dist', file),
  }));
}
