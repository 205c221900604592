import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';
import { visitorFiles } from './scripts/lint/visitorFiles.cjs';
import visitorRules from './scripts/lint/visitorRules.cjs';

const PACKAGES = {
  common: '@claspo/common',
  renderer: '@claspo/renderer',
  components: '@claspo/components',
  ui: '@popsmith/ui',
  editor: '@claspo/editor',
  admin: '@popsmith/admin',
  server: '@popsmith/server',
  cli: '@popsmith/cli',
};

/** Imports go one way. */
const MAY_IMPORT = {
  common: [],
  renderer: ['common'],
  components: ['renderer', 'common'],
  ui: ['common'],
  editor: ['ui', 'renderer', 'common'],
  admin: ['ui', 'renderer', 'common'],
  server: ['common'],
  cli: ['server', 'common'],
};

const TESTS = ['**/*.test.*', 'test/**'];

/** `new` and `init` copy these into a project, and only there do they compile. */
const SCAFFOLDS = 'packages/cli/templates/**';

/** These only re-export the admin pages under the paths that they were released with. */
const RELEASED_ADMIN_PATHS = 'packages/editor/admin/**';

const importRules = Object.entries(MAY_IMPORT).map(([name, allowed]) => {
  const forbidden = Object.keys(PACKAGES).filter((other) => other !== name && !allowed.includes(other));
  const patterns = [
    {
      regex: `^(${forbidden.map((other) => PACKAGES[other]).join('|')})(/|$)`,
      message: `${name} may import: ${allowed.join(', ') || 'no other package'}.`,
    },
    { regex: '^(\\.\\./)+packages/', message: 'Import another package by its name.' },
  ];
  if (name === 'components') {
    patterns.push({
      regex: '^@claspo/renderer/(?!sdk/|testing/)',
      message: 'Built-in components use only the SDK that authors get.',
    });
  }
  if (name === 'editor') {
    patterns.push({ regex: '(^|/)admin/', message: 'An integrator who mounts the editor gets no admin code.' });
  }
  return {
    files: [`packages/${name}/**`],
    ignores: [...TESTS, SCAFFOLDS, RELEASED_ADMIN_PATHS],
    rules: { 'no-restricted-imports': ['error', { patterns }] },
  };
});

export default defineConfig(
  // test/released holds files as a release shipped them, so they cannot follow newer rules.
  globalIgnores(['**/bundled-components/', '**/.popsmith/', 'data/', 'test-results/', 'test/released/*/']),
  js.configs.recommended,
  ts.configs.strict,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node, ...globals.jest } },
    rules: {
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      // One statement does one thing.
      'no-sequences': ['error', { allowInParentheses: false }],
      'no-multi-assign': 'error',
      'no-restricted-properties': [
        'error',
        { property: 'isComposing', message: 'Safari needs more: use common/dom/isComposing.' },
      ],
    },
  },
  { files: ['**/*.js', '**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  {
    files: ['**/*.ts'],
    ignores: [...TESTS, SCAFFOLDS, '*.config.ts'],
    extends: [ts.configs.recommendedTypeCheckedOnly],
    languageOptions: { parserOptions: { project: './tsconfig.json', tsconfigRootDir: import.meta.dirname } },
    rules: {
      '@typescript-eslint/no-meaningless-void-operator': 'error',
      // Fastify tells a plugin or a hook that returns a promise from one that calls back by `async` alone.
      '@typescript-eslint/require-await': 'off',
      // Released interfaces declare their plain callbacks as methods, and this rule takes each for one that needs `this`.
      '@typescript-eslint/unbound-method': 'off',
    },
  },
  {
    files: ['**/*.ts'],
    ignores: TESTS,
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      // Event maps use `void` for an event that carries nothing.
      '@typescript-eslint/no-invalid-void-type': 'off',
    },
  },
  { files: TESTS, rules: { '@typescript-eslint/no-non-null-assertion': 'off', 'no-empty-pattern': 'off' } },
  importRules,
  {
    files: visitorFiles().filter((path) => path.endsWith('.ts')),
    ignores: [SCAFFOLDS],
    plugins: { visitor: visitorRules },
    rules: { 'visitor/supported-apis': 'error', 'visitor/no-replaced-built-ins': 'error' },
  },
  {
    files: ['packages/common/**'],
    ignores: ['packages/common/dom/**', ...TESTS],
    rules: {
      'no-restricted-globals': [
        'error',
        'window',
        'document',
        'navigator',
        'location',
        'localStorage',
        'HTMLElement',
        'Element',
      ],
    },
  },
);
