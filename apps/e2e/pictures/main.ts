// Takes the manual's pictures from the real product. Name pictures to take only those.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root, run } from '../../../scripts/tools.js';
import { startServers } from '../servers.ts';
import { GUIDE_PICTURES } from './guides.ts';
import { REFERENCE_PICTURES } from './reference.ts';
import { openStage } from './stage.ts';

const PICTURES = { ...GUIDE_PICTURES, ...REFERENCE_PICTURES };

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PICTURES);
const unknown = names.find((name) => !Object.hasOwn(PICTURES, name));
if (unknown)
  throw new Error(
    `There is no picture "${unknown}". Choose from ${Object.keys(PICTURES).join(', ')}.`,
  );

if (names.includes('storybook')) run('storybook build --quiet --loglevel error');
const pages = ['playground', 'dist', 'release', ...names.filter((name) => name === 'storybook')];
const stopServers = await startServers(pages);
try {
  for (const name of names) {
    const stage = await openStage();
    try {
      writeFileSync(join(root, `docs/pictures/${name}.png`), await PICTURES[name]!(stage));
    } finally {
      await stage.close();
    }
    console.log(`docs/pictures/${name}.png`);
  }
} finally {
  await stopServers();
}
