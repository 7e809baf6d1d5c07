import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import globals from 'globals';
import ts from 'typescript-eslint';

const intoPackages = {
  regex: '(^|/)(packages|core|react|remote)/src(/|$)',
  message: 'Import a package by its name: only its public exports may be used.',
};

/** Imports point one way: apps → react → core, and apps → remote → core. */
const mayNotImport = (files, regex) => ({
  files,
  ignores: ['**/*.test.*', '**/*.test-d.*', '**/test/**', '**/js-vm.ts'],
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          intoPackages,
          { regex, message: 'Imports point one way: see docs/architecture.md.' },
        ],
      },
    ],
  },
});

export default ts.config(
  { ignores: ['**/dist', '**/storybook-static', '**/test-results', '**/.cache'] },
  js.configs.recommended,
  ts.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    plugins: { 'react-hooks': reactHooks },
    rules: {
      'no-control-regex': 'off',
      'react-hooks/rules-of-hooks': 'error',
      'react-hooks/exhaustive-deps': 'error',
    },
  },
  {
    // What the browser tests find on the pages that they open.
    files: ['apps/e2e/tests/**'],
    rules: { 'no-undef': 'off' },
  },
  mayNotImport(['packages/core/**'], '^[^.]|/apps/'),
  mayNotImport(['packages/react/**'], '^@tilde-console/remote|^node:|/apps/'),
  mayNotImport(['packages/remote/**'], '^@tilde-console/react|^react|^node:|/apps/'),
  mayNotImport(['apps/**'], '^tilde-console/dist'),
);
