const preset = require('./jest-preset');

const shared = {
  ...preset,
  modulePathIgnorePatterns: [...preset.modulePathIgnorePatterns, '<rootDir>/packages/cli/templates/'],
};

module.exports = {
  testTimeout: 60_000,
  // By default one core is left idle, and the server's tests spend much of their time waiting.
  maxWorkers: require('node:os').availableParallelism() + 1,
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
