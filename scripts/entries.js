/**
 * @typedef {object} Entry
 * @property {string} source
 * @property {string} [alsoAs] Its path in a scoped package, without the extension, if one ships it too.
 * @property {RegExp[]} [external] What it leaves as imports. Everything else but core is bundled.
 * @property {boolean} [ownCore] Bundles core, instead of sharing the one copy in `core.js`.
 * @property {boolean} [preact] Bundles `preact/compat` in the place of React.
 * @property {boolean} [client] Marks it "use client".
 * @property {string} [global] Makes it a minified classic script, without types, that defines this global.
 */

const REACT = /^react(-dom)?(\/|$)/;
const DEPENDENCIES = /^(clsx|valibot|zustand)(\/|$)/;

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
  styles: { source: 'packages/react/src/styles.css', alsoAs: 'packages/react/dist/styles' },
  remote: {
    source: 'packages/remote/src/index.ts',
    alsoAs: 'packages/remote/dist/index',
    external: [DEPENDENCIES],
  },
};
