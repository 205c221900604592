// Teaches this thread to load Popsmith's packages. They ship as TypeScript, so there is no compiled copy to go stale.
const Module = require('node:module');
const { join } = require('node:path');

const loadJavaScript = require.extensions['.js'];
require('tsx/cjs');

// Where Node can require ES modules by itself, libraries need not pass through tsx, which slows every start.
if (process.features.require_module) {
  const loadAnything = require.extensions['.js'];
  require.extensions['.js'] = (module, file) => (file.endsWith('.js') ? loadJavaScript : loadAnything)(module, file);
}

// Our own packages are plain folders of this one. Were they dependencies, Yarn would ask a registry for their names.
const resolveFilename = Module._resolveFilename;
Module._resolveFilename = (request, ...rest) => {
  const path = /^@(?:claspo|popsmith)\/(.+)/.exec(request)?.[1];
  return resolveFilename.call(Module, path ? join(__dirname, '../..', path) : request, ...rest);
};
