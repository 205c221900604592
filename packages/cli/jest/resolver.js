// Finds under Jest what the build finds. Jest's own way comes first, and its error is the one that is shown.
const { existsSync, readFileSync } = require('node:fs');
const { dirname, join } = require('node:path');

/** A package that names its entry in `module` alone. */
function moduleEntryOf(request, options) {
  const manifest = options.defaultResolver(`${request}/package.json`, options);
  const entry = join(dirname(manifest), JSON.parse(readFileSync(manifest, 'utf8')).module);
  return existsSync(entry) ? entry : undefined;
}

const OTHER_WAYS = [
  (request, options) =>
    options.defaultResolver(request, { ...options, conditions: [...(options.conditions ?? []), 'import', 'module'] }),
  moduleEntryOf,
  // TypeScript's ES modules name a .ts file as .js.
  (request, options) => options.defaultResolver(request.replace(/\.js$/, ''), options),
];

function attempt(way, request, options) {
  try {
    return way(request, options);
  } catch {
    return undefined;
  }
}

module.exports = (request, options) => {
  try {
    return options.defaultResolver(request, options);
  } catch (error) {
    // The build also offers Popsmith's own dependencies, such as Lit.
    const places = request.startsWith('.') ? [options] : [options, { ...options, basedir: __dirname }];
    for (const place of places) {
      for (const way of OTHER_WAYS) {
        const found = attempt(way, request, place);
        if (found) return found;
      }
    }
    throw error;
  }
};
