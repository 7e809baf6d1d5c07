import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build, type Plugin, type Rolldown } from 'vite';
import { builtFolder } from './built-aliases.ts';
import { root } from './tools.js';

interface Size {
  label: string;
  /**
   * What CI allows, in bytes. A ceiling catches accidents: keep it a few per cent over the measured
   * size, and raise it, with the reason, when a feature needs it.
   */
  ceiling?: number;
  measure(): number | Promise<number>;
}

/** The names that a game takes from each file of `dist`. */
type Imports = Record<string, string[]>;

const CORE = ['createConsole', 'FCVAR', 't'];

export const SIZES = {
  core: {
    label: 'Core, minified and gzipped',
    ceiling: 61_000,
    measure: () => bundledSize({ 'core.js': CORE }),
  },
  console: {
    label: '`<DevConsole>` with core and CSS, without React',
    ceiling: 126_000,
    measure: () => bundledSize({ 'index.js': [...CORE, 'DevConsole'], 'styles.css': [] }),
  },
  withReact: {
    label: '`mountConsole` with core, CSS and React',
    measure: () =>
      bundledSize({ 'index.js': [...CORE, 'mountConsole'], 'styles.css': [] }, { withReact: true }),
  },
  standalone: {
    label: '`./standalone`: `mountConsole` with core and styles',
    ceiling: 136_000,
    measure: () => bundledSize({ 'standalone.js': [...CORE, 'mountConsole'] }),
  },
  lazy: {
    label: '`./lazy`: `mountConsole` with core, until the windows load',
    ceiling: 76_000,
    measure: () => bundledSize({ 'core.js': CORE, 'lazy.js': ['mountConsole'] }),
  },
  off: {
    label: '`./off`: cvars and no console',
    ceiling: 9_400,
    measure: () => bundledSize({ 'off.js': CORE }),
  },
  scriptTag: {
    label: '`tilde.js`',
    ceiling: 179_000,
    measure: () => gzippedSize(readFileSync(join(builtFolder(), 'tilde.js'))),
  },
} satisfies Record<string, Size>;

export const gzippedSize = (content: string | Uint8Array) => gzipSync(content, { level: 9 }).length;

function gameThatUses(imports: Imports, unused: string[]): string {
  const lines = Object.entries(imports).map(
    ([file, names]) => `import { ${names} } from ${JSON.stringify(join(builtFolder(), file))};`,
  );
  const used = Object.values(imports)
    .flat()
    .filter((name) => !unused.includes(name));
  return `${lines.join('\n')}\nglobalThis.used = [${used}];`;
}

interface BundleOptions {
  withReact?: boolean;
  minify?: boolean;
  /** Names that the game imports and never uses. */
  unused?: string[];
  /** A file that the bundler must look through, as it does once the game uses any name in it. */
  keepFile?: string;
}

/** The files of a game's production bundle. */
export async function bundleGame(imports: Imports, options: BundleOptions = {}) {
  const { withReact = false, minify = true, unused = [], keepFile } = options;
  const keep: Plugin = {
    name: 'keep-file',
    transform: (code, id) => (id === keepFile ? { code, moduleSideEffects: true } : undefined),
  };
  const folder = join(root, '.cache');
  const input = join(folder, 'sized-game.js');
  mkdirSync(folder, { recursive: true });
  writeFileSync(input, gameThatUses(imports, unused));
  const { output } = (await build({
    root,
    configFile: false,
    logLevel: 'error',
    plugins: [keep],
    build: {
      write: false,
      minify,
      rolldownOptions: { input, external: withReact ? [] : /^react(-dom)?(\/|$)/ },
    },
  })) as Rolldown.RolldownOutput;
  return output;
}

/** What a game's production bundle grows by, without what an `import()` loads later. */
async function bundledSize(imports: Imports, options?: BundleOptions): Promise<number> {
  return (await bundleGame(imports, options))
    .filter((file) => file.type === 'asset' || !file.isDynamicEntry)
    .reduce((sum, file) => sum + gzippedSize(file.type === 'chunk' ? file.code : file.source), 0);
}
