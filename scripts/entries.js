/**
 * @typedef {object} Entry
 * @property {string} source
 * @property {string} [alsoAs] Its path in a scoped package, without the extension, if one ships it too.
 * @property {RegExp[]} [external] What it leaves as imports. Everything else but core is bundled.
 * @property {Record<string, string>} [imports] More that it leaves as imports, each under another name.
 * @property {Record<string, string>} [standIns] Source files that it bundles in the place of these imports.
 * @property {string} [apart] A library that it bundles as a file of its own, `<name>-<library>.js`. A game's bundler then drops it whole, top-level code and licence too, unless it is used.
 * @property {boolean} [ownCore] Bundles core, instead of sharing the one copy in `core.js`.
 * @property {boolean} [preact] Bundles `preact/compat` in the place of React.
 * @property {boolean} [client] Marks it "use client".
 * @property {boolean} [off] Stands on `off-core.js`. It has no types of its own: they are the real build's.
 * @property {boolean} [node] Runs on Node, whose own modules it leaves as imports.
 * @property {boolean} [bin] Is a command, and so has no types.
 * @property {boolean} [classic] Makes it a minified classic script, without types.
 */

const REACT = /^react(-dom)?(\/|$)/;
const STORYBOOK = /^storybook\//;
const DEPENDENCIES = /^(clsx|valibot|zustand)(\/|$)/;

/** In the package, the relay reads its scripts. From the sources it builds them. */
export const NODE_STAND_INS = { './scripts.ts': 'packages/dev/src/relay/built-scripts.ts' };

/**
 * What is built, by its name in the root's `dist`. An entry carries the styles inside by importing
 * `styles.css?inline`, for `adoptStyles`. Each `import()` becomes a file, `<name>-<module>.js`.
 *
 * @type {Record<string, Entry>}
 */
export const ENTRIES = {
  core: { source: 'packages/core/src/index.ts', alsoAs: 'packages/core/dist/index' },
  'js-vm': { source: 'packages/core/src/js-vm.ts', alsoAs: 'packages/core/dist/js-vm' },
  react: {
    source: 'packages/react/src/index.ts',
    alsoAs: 'packages/react/dist/index',
    external: [REACT, DEPENDENCIES],
    client: true,
  },
  standalone: { source: 'packages/react/src/standalone.ts', preact: true },
  lazy: { source: 'packages/react/src/lazy.ts', external: [/\/standalone\.js$/] },
  tilde: { source: 'src/script-tag.ts', preact: true, ownCore: true, classic: true },
  styles: { source: 'packages/react/src/styles.css', alsoAs: 'packages/react/dist/styles' },
  remote: {
    source: 'packages/remote/src/index.ts',
    alsoAs: 'packages/remote/dist/index',
    external: [DEPENDENCIES],
  },
  tools: {
    source: 'packages/tools/src/index.ts',
    alsoAs: 'packages/tools/dist/index',
    apart: 'fflate',
  },
  'off-tools': { source: 'packages/tools/src/off.ts', off: true },
  'off-core': { source: 'packages/core/src/off.ts', off: true },
  'off-page': { source: 'packages/react/src/off-page.ts', off: true },
  'off-react': { source: 'packages/react/src/off.ts', external: [REACT], client: true, off: true },
  vite: { source: 'packages/dev/src/vite.ts', node: true, external: [/^vite$/] },
  cli: { source: 'packages/dev/src/bin.ts', node: true, bin: true, external: [DEPENDENCIES] },
  join: { source: 'packages/dev/src/join.ts', external: [DEPENDENCIES] },
  'join-node': { source: 'packages/dev/src/join-node.ts', node: true, external: [DEPENDENCIES] },
  'off-join': { source: 'packages/dev/src/join-off.ts', off: true },
  'dev-page': { source: 'packages/dev/src/page-script.ts', ownCore: true, classic: true },
  'dev-dashboard': {
    source: 'packages/dev/src/dashboard-script.tsx',
    preact: true,
    ownCore: true,
    classic: true,
  },
  storybook: { source: 'packages/storybook/src/index.ts' },
  'storybook-manager': {
    source: 'packages/storybook/src/manager.tsx',
    // Only what Storybook's interface shares with its addons.
    external: [/^react(-dom(\/client)?)?$/, STORYBOOK],
    standIns: { 'react/jsx-runtime': 'packages/storybook/src/panel/jsx-runtime.ts' },
  },
  'storybook-preview': {
    source: 'packages/storybook/src/preview.tsx',
    external: [REACT, STORYBOOK],
    // By the names that stories use. Vite's dev server would make a second copy of a relative import.
    imports: {
      '@tilde-console/core': 'tilde-console',
      '@tilde-console/react': 'tilde-console',
      '@tilde-console/react/styles.css': 'tilde-console/styles.css',
      '@tilde-console/remote': 'tilde-console/remote',
    },
  },
};

const reexporting = (/** @type {string[]} */ ...names) =>
  names.map((name) => `export * from './${name}.js';\n`).join('');

/**
 * Files that only put entries behind one name, so that "use client" marks the components and leaves
 * core usable on a server.
 */
export const JOINED_FILES = {
  'index.js': reexporting('core', 'react'),
  'index.d.ts': reexporting('core', 'react'),
  'off.js': reexporting('off-core', 'off-page', 'off-react', 'off-tools'),
  'off-standalone.js': reexporting('off-core', 'off-page'),
  'off.css': '/* The off build draws nothing. */\n',
};
