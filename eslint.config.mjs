import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

const PACKAGES = {
  common: '@claspo/common',
  renderer: '@claspo/renderer',
  components: '@claspo/components',
  editor: '@claspo/editor',
  server: '@popsmith/server',
  cli: '@popsmith/cli',
};

/** Imports go one way. */
const MAY_IMPORT = {
  common: [],
  renderer: ['common'],
  components: ['renderer', 'common'],
  editor: ['renderer', 'common'],
  server: ['common'],
  cli: ['server', 'common'],
};

const TESTS = ['**/*.test.*', 'test/**'];

const importRules = Object.entries(MAY_IMPORT).map(([name, allowed]) => {
  const forbidden = Object.keys(PACKAGES).filter((other) => other != name && !allowed.includes(other));
  const patterns = [
    {
      regex: `^(${forbidden.map((other) => PACKAGES[other]).join('|')})(/|$)`,
      message: `${name} may import: ${allowed.join(', ') || 'no other package'}.`,
    },
    { regex: '^(\\.\\./)+packages/', message: 'Import another package by its name.' },
  ];
  if (name == 'components') {
    patterns.push({
      regex: '^@claspo/renderer/(?!sdk/|testing/)',
      message: 'Built-in components use only the SDK that authors get.',
    });
  }
  return {
    files: [`packages/${name}/**`],
    ignores: [...TESTS, 'packages/cli/templates/**'],
    rules: { 'no-restricted-imports': ['error', { patterns }] },
  };
});

export default defineConfig(
  globalIgnores(['**/bundled-components/', '**/.popsmith/', 'data/', 'test-results/']),
  js.configs.recommended,
  ts.configs.strict,
  { languageOptions: { globals: { ...globals.browser, ...globals.node, ...globals.jest } } },
  { files: ['**/*.js', '**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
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
