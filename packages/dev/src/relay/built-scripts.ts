import { readFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { ScriptName } from './scripts.ts';

/** Stands in for `scripts.ts` in the package, where the scripts lie beside the bundle. */
export const loadScript = (name: ScriptName): Promise<string> =>
  readFile(join(dirname(fileURLToPath(import.meta.url)), `${name}.js`), 'utf8');
