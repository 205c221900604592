// Holds imports between packages to the picture in docs/architecture.md. ESLint's own no-restricted-imports sees
// neither `import()` nor where a relative path leads.
const { posix } = require('node:path');

const MAY_IMPORT = {
  common: [],
  renderer: ['common'],
  components: ['renderer', 'common'],
  ui: ['common'],
  editor: ['ui', 'renderer', 'common'],
  admin: ['ui', 'renderer', 'common'],
  server: ['common'],
  cli: ['server', 'common'],
};

/** What is wrong with an import in `file`, if anything. Both `file` and the target start at the packages folder. */
function faultOf(file, request) {
  const isRelative = request.startsWith('.');
  const target = isRelative
    ? posix.join(posix.dirname(file), request)
    : /^@(?:claspo|popsmith)\/(.+)/.exec(request)?.[1];
  if (!target) return;
  const [from] = file.split('/');
  const [to, folder] = target.split('/');
  if (from === 'editor' && to === 'editor' && folder === 'admin')
    return 'An integrator who mounts the editor gets no admin code.';
  if (to === from) return;
  if (isRelative) return 'Import another package by its name.';
  if (!MAY_IMPORT[from].includes(to))
    return `${from} may import: ${MAY_IMPORT[from].join(', ') || 'no other package'}.`;
  if (from === 'components' && to === 'renderer' && !['sdk', 'testing'].includes(folder))
    return 'Built-in components use only the SDK that authors get.';
}

const oneWay = {
  create(context) {
    const file = context.filename.replaceAll('\\', '/').split('/packages/').at(-1);
    function check({ source }) {
      const message = typeof source?.value === 'string' && faultOf(file, source.value);
      if (message) context.report({ node: source, message });
    }
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
    };
  },
};

module.exports = { rules: { 'one-way': oneWay } };
