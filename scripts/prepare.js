// Builds the root package for `npm pack`, and for an install from a git URL.
import { install, run } from './tools.js';

// pnpm runs this too, at the end of the install that a task asked for.
if (!process.env.TILDE_INSTALLING) {
  // For a git URL, npm has installed only the root's dependencies, and not those that the packages bundle.
  install();
  run('node scripts/build.js --root', { stdio: ['ignore', 2, 2] });
}
