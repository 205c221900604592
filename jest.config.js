const preset = require('./jest-preset');

const shared = {
  ...preset,
  modulePathIgnorePatterns: [...preset.modulePathIgnorePatterns, '<rootDir>/packages/cli/templates/'],
};

module.exports = {
  testTimeout: 60_000,
  // By default one core is left idle, which on two cores doubles the time.
  maxWorkers: '100%',
  projects: [
    {
      ...shared,
      displayName: 'dom',
      testMatch: [
        '<rootDir>/{components,examples,packages/{renderer,components,ui,editor,admin,common/dom}}/**/*.test.{js,ts,tsx}',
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
