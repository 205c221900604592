import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ConfigSource } from './ConfigSource';
import { extractRule } from './extractRule';

const folder = mkdtempSync(join(tmpdir(), 'popsmith-config-'));
afterAll(() => rmSync(folder, { recursive: true }));

function extract(config: string, other = '') {
  const file = join(folder, 'claspo.config.js');
  writeFileSync(file, config);
  writeFileSync(join(folder, 'other.js'), other);
  return extractRule(new ConfigSource(file), file, 'validators', 'A').source;
}

const RULES = `{ A: () => 'mine', B: () => 'SECRET' }`;

test.each([
  ['CommonJS', `module.exports = { key: 'SECRET', validators: ${RULES} };`],
  ['named CommonJS exports', `exports.key = 'SECRET'; exports.validators = ${RULES};`],
  ['named ES exports', `export const key = 'SECRET', validators = ${RULES};`],
  [
    'variables',
    `const key = 'SECRET', validators = ${RULES}; const config = { key, validators }; export default config;`,
  ],
  ['a method', `export default { validators: { A() { return 'mine'; }, B: 'SECRET' } };`],
  ['a spread', `const base = { key: 'SECRET', validators: ${RULES} }; export default { ...base, languages: [] };`],
  [
    'a helper',
    `const key = 'SECRET'; const say = (key) => () => key; export default { key, validators: { A: say('mine') } };`,
  ],
  [
    'a table filled in a loop',
    `const t = {}; for (const k of ['a']) t[k] = 'mine'; log('SECRET'); export default { validators: { A: () => t.a } };`,
  ],
  ['made validators', `export default { key: 'SECRET', validators: Object.fromEntries([['A', () => 'mine']]) };`],
  ['a required file', `module.exports = { validators: require('./other') };`, `module.exports = ${RULES};`],
  [
    'a destructured require',
    `const { A } = require('./other.js'); module.exports = { validators: { A } };`,
    `module.exports = ${RULES};`,
  ],
  [
    'an imported namespace',
    `import * as validators from './other'; export default { validators };`,
    `export const B = 'SECRET'; export function A() { return 'mine'; }`,
  ],
  [
    'an imported config',
    `export { default } from './other';`,
    `export default { key: 'SECRET', validators: ${RULES} };`,
  ],
])('finds a validator through %s, and takes nothing else', (...[, config, other]) => {
  const source = extract(config, other);
  expect(source).not.toContain('SECRET');
  expect(new Function(source.replace('export default', 'return'))()()).toBe('mine');
});

test.each([
  [`const key = process.env.KEY; export default { validators: { A: (v) => v == key } };`, 'uses "process"'],
  [`const fs = require('fs'); module.exports = { validators: { A: (v) => fs.existsSync(v) } };`, 'uses "fs"'],
  [`export default makeConfig('SECRET');`, 'cannot be told apart'],
  [
    `const config = { key: 'SECRET', min: 3, validators: { A: (v) => v > config.min } }; export default config;`,
    'the whole config',
  ],
])('refuses %s', (config, message) => {
  expect(() => extract(config)).toThrow(message);
});

test('validators added to the config afterwards do not take the config along', () => {
  const config = `const config = { key: 'SECRET', validators: {} }; config.validators.A = () => 'mine'; export default config;`;
  expect(() => extract(config)).toThrow('cannot be told apart');
});
