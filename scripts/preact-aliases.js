import { fileURLToPath } from 'node:url';

const REPLACEMENTS = {
  react: 'preact/compat',
  'react/jsx-runtime': 'preact/compat/jsx-runtime',
  'react/jsx-dev-runtime': 'preact/compat/jsx-dev-runtime',
  'react-dom': 'preact/compat',
  'react-dom/client': '../packages/react/src/standalone/preact-client.ts',
};

/** Vite aliases that put Preact in the place of React. */
export const preactAliases = Object.entries(REPLACEMENTS).map(([name, replacement]) => ({
  find: new RegExp(`^${name}$`),
  replacement: fileURLToPath(import.meta.resolve(replacement)),
}));
