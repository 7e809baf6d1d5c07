import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import manifest from '../../../package.json' with { type: 'json' };
import { root } from '../../../scripts/tools.js';
import { fromRoot, npmInstall, pack, scratch } from './pack.ts';

const STORYBOOK_MAIN = `export default {
  framework: '@storybook/react-vite',
  stories: ['../*.stories.tsx'],
  addons: ['tilde-console/storybook'],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
};`;

/** A Storybook that has nothing but the addon, and our stories of it. */
function writeStorybook(project: string, tarball: string) {
  const { storybook, '@storybook/react-vite': framework } = manifest.devDependencies;
  const devDependencies = {
    storybook,
    '@storybook/react-vite': framework,
    'tilde-console': `file:${tarball}`,
  };
  const stories = readFileSync(join(root, 'packages/storybook/src/addon.stories.tsx'), 'utf8');
  const own = { name: 'stories', type: 'module', devDependencies };
  mkdirSync(join(project, '.storybook'), { recursive: true });
  writeFileSync(join(project, 'package.json'), JSON.stringify(own));
  writeFileSync(join(project, '.storybook/main.js'), STORYBOOK_MAIN);
  writeFileSync(join(project, 'addon.stories.tsx'), fromRoot(stories));
}

/** A Vite project that has no sources yet. */
function writeNewGame(project: string, tarball: string) {
  const devDependencies = {
    vite: manifest.devDependencies.vite,
    'tilde-console': `file:${tarball}`,
  };
  mkdirSync(project);
  writeFileSync(
    join(project, 'package.json'),
    JSON.stringify({ name: 'new-game', type: 'module', devDependencies }),
  );
}

function installProjects(): string {
  const folder = scratch();
  // Where the examples expect it.
  const tarball = join(folder, basename(pack('.')));
  cpSync(pack('.'), tarball);
  cpSync(join(root, 'examples'), join(folder, 'examples'), {
    recursive: true,
    filter: (path) => !/^(node_modules|dist|package-lock\.json)$/.test(basename(path)),
  });
  writeStorybook(join(folder, 'stories'), tarball);
  writeNewGame(join(folder, 'new-game'), tarball);
  const workspaces = ['examples/*', 'stories', 'new-game'];
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ private: true, workspaces }));
  npmInstall(folder);
  return folder;
}

let installed: string | undefined;

/** A path among the examples, `stories` and `new-game`, which share one install of the tarball outside the checkout. */
export function inProjects(path: string): string {
  installed ??= installProjects();
  return join(installed, path);
}
