import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build, type Rolldown } from 'vite';
import { sourceAliases } from './source-aliases.ts';
import { root } from './tools.js';

/** What the sizes should be, in bytes. */
export const SIZE_TARGETS = { core: 18_000, console: 46_000 };

/** What CI allows, so that sizes which are over their targets grow no further. Lower them, never raise them. */
export const SIZE_CEILINGS = { core: 29_000, console: 59_000 };

const CORE =
  "import { createConsole, FCVAR, t } from '@tilde-console/core'; globalThis.core = [createConsole, FCVAR, t];";
const UI =
  "import { DevConsole } from '@tilde-console/react'; import '@tilde-console/react/styles.css'; globalThis.ui = DevConsole;";

/** What a game's production bundle grows by, without React. */
async function gzippedSize(name: string, source: string): Promise<number> {
  const folder = join(root, '.cache');
  const input = join(folder, `${name}.js`);
  mkdirSync(folder, { recursive: true });
  writeFileSync(input, source);
  const { output } = (await build({
    ...{ root, configFile: false, logLevel: 'error', resolve: { alias: sourceAliases } },
    build: { write: false, rolldownOptions: { input, external: /^react(-dom)?(\/|$)/ } },
  })) as Rolldown.RolldownOutput;
  return output.reduce(
    (sum, file) =>
      sum + gzipSync(file.type === 'chunk' ? file.code : file.source, { level: 9 }).length,
    0,
  );
}

export const measureSizes = async () => ({
  core: await gzippedSize('core', CORE),
  console: await gzippedSize('console', CORE + UI),
});
