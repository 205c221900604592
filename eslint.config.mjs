import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';
import importRules from './scripts/lint/importRules.cjs';
import { visitorFiles } from './scripts/lint/visitorFiles.cjs';
import visitorRules from './scripts/lint/visitorRules.cjs';

const TESTS = ['**/*.test.*', 'test/**'];

/** `new` and `init` copy these into a project, and only there do they compile. */
const SCAFFOLDS = 'packages/cli/templates/**';

/** These only re-export the admin pages under the paths that they were released with. */
const RELEASED_ADMIN_PATHS = 'packages/editor/admin/**';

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
    files: ['**/*.{ts,tsx}'],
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
    files: ['**/*.{ts,tsx}'],
    ignores: TESTS,
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      // Event maps use `void` for an event that carries nothing.
      '@typescript-eslint/no-invalid-void-type': 'off',
    },
  },
  { files: TESTS, rules: { '@typescript-eslint/no-non-null-assertion': 'off', 'no-empty-pattern': 'off' } },
  {
    files: ['packages/**'],
    ignores: [...TESTS, SCAFFOLDS, RELEASED_ADMIN_PATHS],
    plugins: { imports: importRules },
    rules: { 'imports/one-way': 'error' },
  },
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
