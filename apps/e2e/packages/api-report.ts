import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { root } from '../../../scripts/tools.js';

const read = (path: string) => readFileSync(join(root, path), 'utf8');

/** Without comments, so that only a change to a type shows. */
const types = (name: string) =>
  ts
    .createPrinter({ removeComments: true })
    .printFile(ts.createSourceFile(name, read(`dist/${name}`), ts.ScriptTarget.Latest));

export function checkApiReport() {
  const reports = [
    'core',
    'js-vm',
    'react',
    'remote',
    'tools',
    'standalone',
    'lazy',
    'storybook',
    'vite',
    'join',
  ].map((name) => [`${name}.txt`, types(`${name}.d.ts`)] as const);
  const variables = new Set(read('packages/react/src/theme/themes.css').match(/--tilde-[\w-]+/g));
  mkdirSync(join(root, 'api'), { recursive: true });

  for (const [name, text] of [
    ...reports,
    ['css-variables.txt', [...variables].sort().join('\n') + '\n'],
  ] as const) {
    const path = `api/${name}`;
    if (process.argv.includes('--update')) writeFileSync(join(root, path), text);
    if (!existsSync(join(root, path)) || read(path) !== text) {
      throw new Error(
        `The public API no longer matches ${path}. If the change is meant, run: npm run check:packages -- api --update`,
      );
    }
  }
}
