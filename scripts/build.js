// Builds each package into its own dist folder, and all of them together into the root's.
import { existsSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { dts } from 'rolldown-plugin-dts';
import { build } from 'vite';
import { root } from './tools.js';

const CORE = '@tilde-console/core';

/** Each entry's package, its source file, and its name in the root package. */
const ENTRIES = /** @type {const} */ ([
  ['core', 'index', 'core'],
  ['core', 'js-vm', 'js-vm'],
  ['react', 'index', 'react'],
  ['remote', 'index', 'remote'],
]);

/**
 * @param {string} source
 * @param {string} outDir
 * @param {string} name
 * @param {string} corePath How the output imports core.
 */
async function bundle(source, outDir, name, corePath) {
  const isReact = source.startsWith('packages/react');
  await build({
    root,
    configFile: false,
    logLevel: 'error',
    plugins: source.endsWith('.css') ? [] : [dts({ tsconfig: join(root, 'tsconfig.build.json') })],
    oxc: { exclude: [/\.js$/, /\.d\.ts$/], jsx: { runtime: 'automatic', development: false } },
    build: {
      outDir,
      emptyOutDir: false,
      minify: false,
      sourcemap: true,
      target: 'es2022',
      cssTarget: ['chrome125', 'firefox128', 'safari17.5'],
      cssCodeSplit: true,
      lib: { entry: { [name]: join(root, source) }, formats: ['es'] },
      rolldownOptions: {
        checks: { circularDependency: true },
        onLog(level, log) {
          // Types may refer to each other. Code may not.
          if (log.code === 'CIRCULAR_DEPENDENCY' && !log.message.includes('.d.ts'))
            throw new Error(log.message);
        },
        external: [/^(react|react-dom|zustand|clsx|valibot)(\/|$)/, CORE],
        output: {
          paths: { [CORE]: corePath },
          entryFileNames: '[name].js',
          banner: ({ fileName }) => (isReact && fileName.endsWith('.js') ? '"use client";' : ''),
        },
      },
    },
  });
}

const onlyRoot = process.argv.includes('--root');
const folders = ['.', ...(onlyRoot ? [] : ENTRIES.map(([name]) => `packages/${name}`))];
for (const folder of folders) rmSync(join(root, folder, 'dist'), { recursive: true, force: true });

for (const [name, file, rootName] of ENTRIES) {
  const source = `packages/${name}/src/${file}.ts`;
  const styles = `packages/${name}/src/styles.css`;
  /** @type {[outDir: string, name: string, corePath: string][]} */
  const outputs = [['dist', rootName, './core.js']];
  if (!onlyRoot)
    outputs.push([`packages/${name}/dist`, file, name === 'core' ? './index.js' : CORE]);
  for (const [outDir, outName, corePath] of outputs) {
    await bundle(source, outDir, outName, corePath);
    if (existsSync(join(root, styles))) await bundle(styles, outDir, 'styles', corePath);
  }
}

// Two modules behind one name, so that "use client" marks the components and leaves core usable on a server.
const index = "export * from './core.js';\nexport * from './react.js';\n";
for (const file of ['index.js', 'index.d.ts']) writeFileSync(join(root, 'dist', file), index);
