// For component tests: `preset: 'popsmith'` in a project's jest config.
const { join } = require('node:path');
const INLINED_TYPES = require('./packages/cli/compile/inlinedTypes.json');

const packages = join(__dirname, 'packages');
const testing = join(packages, 'renderer/testing');
const transform = join(packages, 'cli/jest/transform.js');

module.exports = {
  testEnvironment: join(testing, 'environment.js'),
  setupFiles: [join(testing, 'platform.ts')],
  resolver: join(packages, 'cli/jest/resolver.js'),
  transform: {
    '\\.[cm]?[jt]sx?$': transform,
    [`(\\${Object.keys(INLINED_TYPES).join('|\\')})$`]: transform,
    '\\.(css|svg)$': join(testing, 'cssTransform.js'),
  },
  // The SDK ships as TypeScript, and any package may ship as ES modules.
  transformIgnorePatterns: [],
  moduleNameMapper: {
    '^@claspo/document-connector/(.*)$': `${packages}/renderer/connector/$1`,
    '^@(?:claspo|popsmith)/(.*)$': `${packages}/$1`,
  },
  modulePathIgnorePatterns: ['/\\.popsmith/', '/bundled-components/'],
};
