// For component tests: `preset: 'popsmith'` in a project's jest config.
const { dirname } = require('node:path');

const folderOf = (name) => dirname(require.resolve(`${name}/package.json`));
const testing = `${folderOf('@claspo/renderer')}/testing`;

const BROWSER_PACKAGES = [
  '@claspo/common',
  '@claspo/renderer',
  '@claspo/components',
  '@claspo/editor',
  '@popsmith/ui',
  '@popsmith/admin',
];

module.exports = {
  testEnvironment: `${testing}/environment.js`,
  setupFiles: [`${testing}/platform.ts`],
  transform: {
    '\\.m?[jt]s$': [
      require.resolve('@swc/jest'),
      { swcrc: false, jsc: { target: 'es2022', parser: { syntax: 'typescript' } } },
    ],
    '\\.(css|svg)$': `${testing}/cssTransform.js`,
  },
  // The SDK ships as TypeScript.
  transformIgnorePatterns: ['node_modules/(?!popsmith/|@claspo/|@popsmith/)'],
  moduleNameMapper: Object.fromEntries(BROWSER_PACKAGES.map((name) => [`^${name}/(.*)$`, `${folderOf(name)}/$1`])),
  modulePathIgnorePatterns: ['/\\.popsmith/', '/bundled-components/'],
};
