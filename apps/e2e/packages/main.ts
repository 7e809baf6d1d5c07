// Checks the built packages as a user gets them. Name checks to run only those. `--update` rewrites the API report.
import { checkApiReport } from './api-report.ts';
import { checkDevServer } from './dev-server.ts';
import { checkExamples } from './examples.ts';
import { checkInstalls } from './installs.ts';
import { checkManifests, checkUnused } from './manifests.ts';
import { checkLinks } from './manual.ts';
import { checkOff } from './off.ts';
import { scratch } from './pack.ts';
import { checkSamples } from './samples.ts';
import { checkSizes } from './sizes.ts';
import { checkStorybook } from './storybook.ts';
import { checkTools } from './tools.ts';

const CHECKS = {
  api: checkApiReport,
  sizes: checkSizes,
  off: checkOff,
  tools: checkTools,
  unused: checkUnused,
  manifests: checkManifests,
  links: checkLinks,
  samples: checkSamples,
  installs: checkInstalls,
  examples: checkExamples,
  'dev-server': checkDevServer,
  storybook: checkStorybook,
};

const chosen = process.argv.slice(2).filter((word) => word !== '--update');
const unknown = chosen.find((name) => !Object.hasOwn(CHECKS, name));
if (unknown)
  throw new Error(`There is no check "${unknown}". Choose from ${Object.keys(CHECKS).join(', ')}.`);

// The dev servers keep their tokens there, and not among the user's own.
process.env.TILDE_STATE_DIR = scratch();

for (const [name, check] of Object.entries(CHECKS)) {
  if (chosen.length && !chosen.includes(name)) continue;
  await check();
  console.log(`ok: ${name}`);
}
