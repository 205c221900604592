// Loads under Jest what the build loads: TypeScript, JSX, decorators, packages of ES modules, images and fonts.
const { createTransformer } = require('@swc/jest');
const { transformSync } = require('esbuild');
const { createHash } = require('node:crypto');
const { readFileSync } = require('node:fs');
const { extname } = require('node:path');
const { pathToFileURL } = require('node:url');
const tsx = require('tsx/cjs/api');
const INLINED_TYPES = require('../compile/inlinedTypes.json');

const { BUILT_LIBRARY, dialectOf, hasOwnDialect } = tsx.require('../compile/dialect.ts', __filename);

// swc has the last word on a project's files, since it lifts `jest.mock` above the imports.
const swc = createTransformer({ swcrc: false, jsc: { target: 'es2022', parser: { syntax: 'typescript' } } });

const OWN_SOURCE = readFileSync(__filename);
const MODULE_SYNTAX = /(^|[;}\n])\s*(import\s*[{*"']|import\s+[\w$]|export\s*[{*]|export\s+\w)|\bimport\(/;

function dataUrlOf(file) {
  const type = INLINED_TYPES[extname(file)];
  return type && `data:${type};base64,${readFileSync(file).toString('base64')}`;
}

function toCommonJs(source, file) {
  if (!MODULE_SYNTAX.test(source)) return source;
  const supported = { 'dynamic-import': false };
  // For an .mjs file esbuild would follow Node, where the default import of a converted module is all its exports.
  const sourcefile = file.replace(/\.mjs$/, '.js');
  const define = { 'import.meta.url': JSON.stringify(pathToFileURL(file).href) };
  return transformSync(source, { format: 'cjs', target: 'es2022', supported, sourcefile, define, logLevel: 'silent' })
    .code;
}

function withoutDialect(source, file) {
  if (!hasOwnDialect(file, source)) return source;
  const { loader, tsconfigRaw } = dialectOf(file, source);
  return transformSync(source, { loader, tsconfigRaw, target: 'es2022', sourcefile: file, sourcemap: 'inline' }).code;
}

module.exports = {
  canInstrument: false,
  process(source, file, options) {
    const dataUrl = dataUrlOf(file);
    if (dataUrl) return { code: `module.exports = ${JSON.stringify(dataUrl)};` };
    if (BUILT_LIBRARY.test(file)) return { code: toCommonJs(source, file) };
    return swc.process(withoutDialect(source, file), file, { ...options, instrument: false });
  },
  getCacheKey(source, file, options) {
    const settings = dataUrlOf(file) ?? JSON.stringify(dialectOf(file, source));
    return createHash('sha256')
      .update(OWN_SOURCE)
      .update(settings)
      .update(swc.getCacheKey(source, file, options))
      .digest('hex');
  },
};
