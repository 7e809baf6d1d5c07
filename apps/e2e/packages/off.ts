import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { root } from '../../../scripts/tools.js';

type Target = string | { default: string };

/** What runs on the developer's machine or in a plain tag, and is in no game's bundle. */
const NOT_BUNDLED = /^\.\/(off|storybook|vite|package\.json|dist\/|tilde\.js)/;

const fileOf = (target: Target) => (typeof target === 'string' ? target : target.default);
const namesIn = async (target: Target) =>
  Object.keys(await import(pathToFileURL(join(root, fileOf(target))).href));

/** An alias from `tilde-console` to `tilde-console/off` must leave no import of a game's unanswered. */
export async function checkOff() {
  const manifest = readFileSync(join(root, 'package.json'), 'utf8');
  const { exports } = JSON.parse(manifest) as { exports: Record<string, Target> };
  for (const [path, real] of Object.entries(exports)) {
    if (NOT_BUNDLED.test(path)) continue;
    const off = exports[path.replace('.', './off')];
    assert.ok(off, `${path} has no twin under ./off.`);
    if (path.endsWith('.css')) continue;
    const given = await namesIn(off);
    const lacking = (await namesIn(real)).filter((name) => !given.includes(name));
    assert.deepEqual(lacking, [], `The off build of ${path} lacks these names.`);
  }
}
