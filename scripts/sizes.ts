import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build, type Alias, type Rolldown } from 'vite';
import { builtAliases } from './built-aliases.ts';
import { root } from './tools.js';

/**
 * What CI allows, in bytes. A ceiling catches accidents: keep it a few per cent over the measured
 * size, and raise it, with the reason, when a feature needs it.
 */
export const SIZE_CEILINGS = { core: 36_500, console: 70_000 };

const CORE =
  "import { createConsole, FCVAR, t } from '@tilde-console/core'; globalThis.core = [createConsole, FCVAR, t];";
const UI =
  "import { DevConsole } from '@tilde-console/react'; import '@tilde-console/react/styles.css'; globalThis.ui = DevConsole;";

const MOUNTED = UI.replaceAll('DevConsole', 'mountConsole');

/** What a game's production bundle grows by. */
async function gzippedSize(
  name: string,
  source: string,
  alias: Alias[],
  withReact = false,
): Promise<number> {
  const folder = join(root, '.cache');
  const input = join(folder, `${name}.js`);
  mkdirSync(folder, { recursive: true });
  writeFileSync(input, source);
  const { output } = (await build({
    root,
    configFile: false,
    logLevel: 'error',
    resolve: { alias },
    build: {
      write: false,
      rolldownOptions: { input, external: withReact ? [] : /^react(-dom)?(\/|$)/ },
    },
  })) as Rolldown.RolldownOutput;
  return output.reduce(
    (sum, file) =>
      sum + gzipSync(file.type === 'chunk' ? file.code : file.source, { level: 9 }).length,
    0,
  );
}

export async function measureSizes() {
  const alias = builtAliases();
  return {
    core: await gzippedSize('core', CORE, alias),
    console: await gzippedSize('console', CORE + UI, alias),
    withReact: await gzippedSize('mounted', CORE + MOUNTED, alias, true),
  };
}
