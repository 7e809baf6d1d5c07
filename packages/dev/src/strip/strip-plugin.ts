import { readFileSync } from 'node:fs';
import { relative } from 'node:path';
import { type Alias, type ConfigEnv, normalizePath, type Plugin } from 'vite';
import { holdsScripts, lineAt, parseScripts } from '../source/scripts.ts';
import { type Feature, findReliances } from './reliance.ts';

/** Each import, and its place under `tilde-console/off`. */
const OFF_ENTRIES = {
  'tilde-console': '',
  'tilde-console/core': '/core',
  'tilde-console/standalone': '/standalone',
  'tilde-console/lazy': '/lazy',
  'tilde-console/tools': '/tools',
  'tilde-console/js-vm': '/js-vm',
  'tilde-console/remote': '/remote',
  'tilde-console/join': '/join',
  'tilde-console/styles.css': '/styles.css',
  '@tilde-console/core': '/core',
  '@tilde-console/core/js-vm': '/js-vm',
  '@tilde-console/react': '',
  '@tilde-console/react/styles.css': '/styles.css',
  '@tilde-console/tools': '/tools',
  '@tilde-console/remote': '/remote',
};

const CONSEQUENCES: Record<Feature, string> = {
  binds: 'its keys will do nothing',
  actions: 'they will never be pressed',
  'a defaults cfg': 'it will not run',
  'saved settings': 'they will be neither saved nor restored',
};

const MAY_RELY = /bind|seta|command|action|start|State|ARCHIVE/i;

/** Aliases, unlike a plugin's `resolveId`, also reach workers and a style sheet's `@import`. */
const offAliases = (): Alias[] =>
  Object.entries(OFF_ENTRIES).map(([name, entry]) => ({
    find: new RegExp(`^${name.replace('.', '\\.')}(?=$|\\?)`),
    replacement: `tilde-console/off${entry}`,
  }));

/** Storybook builds with the project's Vite config, and its panel needs the real console. */
function isProductionBuild({ command, mode }: ConfigEnv): boolean {
  const { NODE_ENV, STORYBOOK } = process.env;
  return command === 'build' && mode !== 'development' && NODE_ENV !== 'development' && !STORYBOOK;
}

/** The file on the disk, since the code that a plugin is given may be one part of it, with other lines. */
function readText(file: string): string {
  try {
    return readFileSync(file, 'utf8');
  } catch {
    return '';
  }
}

function warningsFor(file: string, root: string): string[] {
  if (!holdsScripts(file) || file.includes('/node_modules/')) return [];
  const text = readText(file);
  if (!MAY_RELY.test(text)) return [];
  const found = parseScripts(file, text).flatMap((script) => (script ? findReliances(script) : []));
  const warnings = found.map(({ feature, start }) => {
    const place = `${normalizePath(relative(root, file))}:${lineAt(text, start)}`;
    return `${place} relies on ${feature}, which strip: true leaves out: ${CONSEQUENCES[feature]}. If players need that, ship a release build instead.`;
  });
  return [...new Set(warnings)];
}

/** Builds production against `tilde-console/off`, and warns of what the game would miss there. */
export function stripPlugin(): Plugin {
  const checked = new Set<string>();
  let root = '';
  const warner: Plugin = {
    name: 'tilde:strip',
    transform(_code, id) {
      const file = id.replace(/\?.*/, '');
      if (checked.has(file) || /[?&](raw|url)\b/.test(id)) return;
      checked.add(file);
      for (const warning of warningsFor(file, root))
        this.environment.logger.warn(`[tilde] ${warning}`);
    },
  };
  return {
    ...warner,
    apply: (_config, env) => isProductionBuild(env),
    config: () => ({ resolve: { alias: offAliases() }, worker: { plugins: () => [warner] } }),
    configResolved(config) {
      root = config.root;
    },
    watchChange(file) {
      checked.delete(file);
    },
  };
}
