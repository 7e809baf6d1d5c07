import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import globals from 'globals';
import ts from 'typescript-eslint';

const TESTS = ['**/*.test.*', '**/*.test-d.*', '**/test/**'];
const SEE_ARCHITECTURE = 'Imports point one way: see docs/architecture.md.';

/**
 * What each package may not import, and its folders from the ground up. A folder imports only those
 * that stand before it, for types too.
 */
const PACKAGES = {
  core: {
    outside: '^[^.]|/apps/',
    layers: [
      'limits',
      'platform',
      'syntax',
      'inspect',
      'values',
      'log',
      'access',
      'events',
      'persist',
      'history',
      'files',
      'registration',
      'commands',
      'cvars',
      'names',
      'catalog',
      'watches',
      'tuning',
      'complete',
      'registry',
      'shell',
      'binds',
      'builtins',
      'console',
      'off',
    ],
  },
  react: {
    outside: '^@tilde-console/remote|^node:|/apps/',
    layers: [
      'page',
      'capture',
      'state',
      'hooks',
      'theme',
      'controls',
      'flags',
      'suggestions',
      'prompt',
      'log-pane',
      'filter-bar',
      'cvar-detail',
      'cvar-browser',
      'binds-panel',
      'metrics-panel',
      'objects',
      'tweaks',
      'stats-plate',
      'overlay',
      'window',
      'dev-console',
      'standalone',
      'off',
      'lazy',
    ],
  },
  remote: {
    outside: '^@tilde-console/react|^react|^node:|/apps/',
    layers: ['protocol', 'transport', 'serve', 'attach'],
  },
  tools: {
    outside: '^@tilde-console/(react|remote)|^react|^node:|/apps/',
    layers: [
      'clock',
      'page-time',
      'picture',
      'objects',
      'stats',
      'bug-report',
      'screenshot',
      'game-time',
      'recorder',
      'off',
    ],
  },
  dev: {
    outside: '/apps/',
    layers: [
      'link',
      'discovery',
      'relay',
      'source',
      'save',
      'strip',
      'page-save',
      'page',
      'dashboard',
      'vite',
      'client',
      'mcp',
      'cli',
    ],
  },
  storybook: { outside: '^node:|/apps/', layers: ['channel', 'story', 'panel'] },
};

const intoPackages = {
  regex: `(^|/)(packages|${Object.keys(PACKAGES).join('|')})/src(/|$)`,
  message: 'Import a package by its name: only its public exports may be used.',
};

function mayNotImport(files, ...regexes) {
  const patterns = regexes.map((regex) => ({ regex, message: SEE_ARCHITECTURE }));
  return {
    files: [files],
    ignores: [...TESTS, '**/js-vm.ts', '**/js-vm/*'],
    rules: { 'no-restricted-imports': ['error', { patterns: [intoPackages, ...patterns] }] },
  };
}

function importRules([name, { outside, layers }]) {
  const source = `packages/${name}/src`;
  const allBut = (allowed) =>
    `^\\.\\./(?!(${['\\.\\.', 'styles\\.css\\?inline', ...allowed].join('|')})(/|$))`;
  return [
    mayNotImport(`packages/${name}/**`, outside),
    // A folder that has no place in the order may import no other.
    mayNotImport(`${source}/*/**`, outside, allBut([])),
    ...layers.map((layer, index) =>
      mayNotImport(`${source}/${layer}/**`, outside, allBut(layers.slice(0, index))),
    ),
  ];
}

/** One step to a statement, and nothing that only silences the checker. */
const PLAIN_CODE = {
  'no-sequences': ['error', { allowInParentheses: false }],
  'no-void': ['error', { allowAsStatement: true }],
  'no-return-assign': ['error', 'always'],
  'no-multi-assign': 'error',
  'no-nested-ternary': 'error',
  'no-restricted-syntax': [
    'error',
    { selector: 'TSAsExpression > TSNeverKeyword', message: 'Give it its real type.' },
    {
      selector: 'AssignmentExpression:not(ExpressionStatement > *, ForStatement > .update)',
      message: 'Assign in a statement of its own.',
    },
    {
      selector:
        ':matches(VariableDeclarator[id.type=ArrayPattern][init.type=ArrayExpression], AssignmentExpression[left.type=ArrayPattern][right.type=ArrayExpression])',
      message: 'Give each value a statement of its own.',
    },
  ],
};

const USE_REAL_TIME = "Use core's realTime: game time may have frozen the page's own.";
const FRAME_FUNCTIONS = ['requestAnimationFrame', 'cancelAnimationFrame'];

/** What runs in a game's page reads no clock of the page's. */
const REAL_TIME = {
  files: ['packages/*/src/**'],
  ignores: [
    ...TESTS,
    'packages/core/src/platform/real-time.ts',
    'packages/tools/src/page-time/*',
    // These run on Node, beside the game.
    'packages/dev/src/{client,relay}/*',
  ],
  rules: {
    'no-restricted-globals': [
      'error',
      ...FRAME_FUNCTIONS.map((name) => ({ name, message: USE_REAL_TIME })),
    ],
    'no-restricted-properties': [
      'error',
      ...FRAME_FUNCTIONS.map((property) => ({ property, message: USE_REAL_TIME })),
    ],
    'no-restricted-syntax': [
      ...PLAIN_CODE['no-restricted-syntax'],
      ...[
        'MemberExpression[property.name=now][object.name=/^(performance|Date)$/]',
        'MemberExpression[property.name=now][object.property.name=/^(performance|Date)$/]',
        ':matches(NewExpression, CallExpression)[callee.name=Date][arguments.length=0]',
      ].map((selector) => ({ selector, message: USE_REAL_TIME })),
    ],
  },
};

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
  { ignores: [...TESTS, 'apps/e2e/tests/**'], rules: PLAIN_CODE },
  REAL_TIME,
  Object.entries(PACKAGES).flatMap(importRules),
  // The ground layer is plain DOM, so that it can run before React has loaded.
  mayNotImport(
    'packages/react/src/page/**',
    PACKAGES.react.outside,
    '^\\.\\./',
    '^(react|react-dom|zustand)(/|$)',
  ),
  mayNotImport('apps/**', '^tilde-console/dist'),
);
