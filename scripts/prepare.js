// Builds the root package for `npm pack`, and for an install from a git URL.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { install, root, run } from './tools.js';

// pnpm runs this too, at the end of the install that a task asked for.
if (!process.env.TILDE_INSTALLING) {
  if (!existsSync(join(root, 'node_modules', 'vite'))) install();
  run('node scripts/build.js --root', { stdio: ['ignore', 2, 2] });
}
