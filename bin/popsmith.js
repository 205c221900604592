#!/usr/bin/env node
// The packages ship as TypeScript, so there is no compiled copy to go stale.
const loadJavaScript = require.extensions['.js'];
require('tsx/cjs');

// Where Node can require ES modules by itself, libraries need not pass through tsx, which slows every start.
if (process.features.require_module) {
  const loadAnything = require.extensions['.js'];
  require.extensions['.js'] = (module, file) => (file.endsWith('.js') ? loadJavaScript : loadAnything)(module, file);
}
require('@popsmith/cli/main');
