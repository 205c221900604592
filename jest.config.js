const preset = require('./jest-preset');

/** Packages that ship as ES modules only. */
const ESM =
  'lit|@lit|@awesome.me|@shoelace-style|file-type|strtok3|token-types|@tokenizer|@borewit|uint8array-extras|change-case|parse5|entities';

const shared = {
  ...preset,
  // Its `exports` offer nothing to `require`.
  moduleNameMapper: { ...preset.moduleNameMapper, '^file-type$': '<rootDir>/node_modules/file-type/index.js' },
  transformIgnorePatterns: [`node_modules/(?!${ESM})`],
  modulePathIgnorePatterns: [...preset.modulePathIgnorePatterns, '<rootDir>/packages/cli/templates/'],
};

module.exports = {
  testTimeout: 60_000,
  projects: [
    {
      ...shared,
      displayName: 'dom',
      testMatch: [
        '<rootDir>/{components,examples,packages/{renderer,components,ui,editor,admin,common/dom}}/**/*.test.{js,ts}',
      ],
    },
    {
      ...shared,
      displayName: 'node',
      testEnvironment: 'node',
      setupFiles: [],
      testMatch: ['<rootDir>/{packages/{common,server,cli},test}/**/*.test.ts', '!**/common/dom/**'],
    },
  ],
};
