// Builds the entries into the root's dist folder, and into each package's own.
//
//   node scripts/build.js [--root] [--no-types] [--out folder] [entry…]
//
// `--root` leaves out the packages' folders, and `--out` writes there in the place of dist.
// With no entry named, all are built. Only a build of
// all, with types, empties the folders first.
import { rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { dts } from 'rolldown-plugin-dts';
import { build } from 'vite';
import base from '../tsconfig.base.json' with { type: 'json' };
import { ENTRIES, JOINED_FILES, NODE_STAND_INS } from './entries.js';
import { licenseComment } from './licenses.js';
import { preactAliases } from './preact-aliases.js';
import { root } from './tools.js';

const CORE = '@tilde-console/core';

/** What `ws` tries to load, and does without. */
const NATIVE_EXTRAS = ['bufferutil', 'utf-8-validate'];

/**
 * How the output in a folder imports core, where it has a copy of its own.
 * @type {Record<string, string>}
 */
const CORE_BESIDE = { dist: './core.js', 'packages/core/dist': './index.js' };

const { values: flags, positionals: chosen } = parseArgs({
  options: { root: { type: 'boolean' }, 'no-types': { type: 'boolean' }, out: { type: 'string' } },
  allowPositionals: true,
});

/** @param {import('./entries.js').Entry} entry */
function aliasesFor({ ownCore, preact, node, standIns = {} }) {
  const sources = Object.entries(base.compilerOptions.paths)
    .filter(([name]) => ownCore || name !== CORE)
    .map(([name, [path = '']]) => ({
      find: new RegExp(`^${name}(?=$|\\?)`),
      replacement: join(root, path),
    }));
  const replaced = Object.entries({ ...(node && NODE_STAND_INS), ...standIns }).map(
    ([find, path]) => ({
      find,
      replacement: join(root, path),
    }),
  );
  return [...sources, ...replaced, ...(preact ? preactAliases : [])];
}

/**
 * @param {import('./entries.js').Entry} entry
 * @param {string} path The output, without its extension.
 */
async function bundle(entry, path) {
  const name = basename(path);
  const isStylesheet = entry.source.endsWith('.css');
  const hasTypes =
    !flags['no-types'] && !isStylesheet && !entry.classic && !entry.off && !entry.bin;
  await build({
    root,
    configFile: false,
    logLevel: 'error',
    plugins: hasTypes ? [dts({ tsconfig: join(root, 'tsconfig.build.json') })] : [],
    resolve: { alias: aliasesFor(entry) },
    ssr: { noExternal: true },
    oxc: { exclude: [/\.js$/, /\.d\.ts$/], jsx: { runtime: 'automatic', development: false } },
    build: {
      ssr: !!entry.node,
      outDir: flags.out ?? dirname(path),
      emptyOutDir: false,
      minify: !!entry.classic,
      // A game's bundler minifies a stylesheet, but not styles that are carried as a string.
      cssMinify: !isStylesheet,
      sourcemap: true,
      target: 'es2022',
      cssTarget: ['chrome125', 'firefox128', 'safari17.5'],
      cssCodeSplit: true,
      lib: {
        entry: { [name]: join(root, entry.source) },
        formats: [entry.classic ? 'iife' : 'es'],
        name: name.replaceAll('-', '_'),
      },
      rolldownOptions: {
        checks: { circularDependency: true },
        onLog(level, log) {
          // Types may refer to each other. Our own code may not.
          if (log.code === 'CIRCULAR_DEPENDENCY' && !/\.d\.ts|node_modules/.test(log.message))
            throw new Error(log.message);
        },
        external: [
          ...(entry.external ?? []),
          ...(entry.node ? NATIVE_EXTRAS : []),
          ...Object.keys(entry.imports ?? {}),
          ...(entry.ownCore ? [] : [CORE]),
        ],
        output: {
          paths: {
            [CORE]: entry.off ? './off-core.js' : (CORE_BESIDE[dirname(path)] ?? CORE),
            ...entry.imports,
          },
          entryFileNames: '[name].js',
          chunkFileNames: `${name}-[name].js`,
          ...(entry.apart && {
            codeSplitting: {
              groups: [{ name: entry.apart, test: `node_modules/${entry.apart}/` }],
            },
          }),
          // A classic script is read in the page's encoding, which is often not UTF-8.
          ...(entry.classic && {
            minify: { compress: true, mangle: true, codegen: { asciiOnly: true } },
          }),
          postBanner: ({ fileName, moduleIds }) =>
            fileName.endsWith('.js') ? licenseComment(moduleIds) : '',
          banner: ({ fileName }) =>
            entry.client && fileName.endsWith('.js') ? '"use client";' : '',
        },
      },
    },
  });
}

const unknown = chosen.find((name) => !Object.hasOwn(ENTRIES, name));
if (unknown)
  throw new Error(
    `There is no entry "${unknown}". Choose from ${Object.keys(ENTRIES).join(', ')}.`,
  );

const outputs = Object.entries(ENTRIES)
  .filter(([name]) => !chosen.length || chosen.includes(name))
  .flatMap(([name, entry]) => [
    { entry, path: `dist/${name}` },
    ...(entry.alsoAs && !flags.root ? [{ entry, path: entry.alsoAs }] : []),
  ]);

if (!chosen.length && !flags['no-types'])
  for (const { path } of outputs)
    rmSync(join(root, dirname(path)), { recursive: true, force: true });
for (const { entry, path } of outputs) await bundle(entry, path);

for (const [file, text] of Object.entries(JOINED_FILES))
  writeFileSync(resolve(root, flags.out ?? 'dist', file), text);
