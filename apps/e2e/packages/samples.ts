import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root, run } from '../../../scripts/tools.js';
import { manualPages } from './manual.ts';

/** What the manual's samples take for granted. */
const GIVEN = `
declare const con: import('tilde-console').TildeConsole;
declare const player: { health: number; vy: number };
declare const maps: Map<string, unknown>;
declare const accounts: { find(token: string): Promise<{ access: import('tilde-console').Access } | undefined> };
declare const PUBLIC_KEY: string;
declare const PRIVATE_KEY: string;
`;

/** Type-checks each TypeScript sample of the manual against the built packages. */
export function checkSamples() {
  const folder = join(root, 'apps/e2e/.cache/samples');
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });

  for (const page of manualPages()) {
    const text = readFileSync(join(root, page), 'utf8');
    for (const { 1: extension, 2: code, index } of text.matchAll(/^```(tsx?)\n([^]*?)^```/gm)) {
      const line = text.slice(0, index).split('\n').length;
      writeFileSync(join(folder, `${page.replaceAll('/', '-')}-line-${line}.${extension}`), code!);
    }
  }

  const paths = {
    'tilde-console': [join(root, 'dist/index.d.ts')],
    'tilde-console/*': [join(root, 'dist/*.d.ts')],
    '@tilde-console/*': [join(root, 'packages/*/dist/index.d.ts')],
  };
  const compilerOptions = {
    paths,
    moduleDetection: 'force',
    lib: ['ES2023', 'DOM'],
    types: ['node', 'vite/client'],
  };
  writeFileSync(join(folder, 'given.d.ts'), GIVEN);
  writeFileSync(
    join(folder, 'tsconfig.json'),
    JSON.stringify({ extends: join(root, 'tsconfig.base.json'), compilerOptions, include: ['*'] }),
  );
  run(`tsc -p "${folder}"`);
}
