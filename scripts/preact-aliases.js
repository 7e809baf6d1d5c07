import { fileURLToPath } from 'node:url';

const REPLACEMENTS = {
  react: 'preact/compat',
  'react/jsx-runtime': 'preact/compat/jsx-runtime',
  'react/jsx-dev-runtime': 'preact/compat/jsx-dev-runtime',
  'react-dom': '../packages/react/src/standalone/preact-dom.ts',
  'react-dom/client': '../packages/react/src/standalone/preact-dom.ts',
};

/** Vite aliases that put Preact in the place of React. */
export const preactAliases = Object.entries(REPLACEMENTS).map(([name, replacement]) => ({
  find: new RegExp(`^${name}$`),
  replacement: fileURLToPath(import.meta.resolve(replacement)),
}));
