// Asks MDN's compatibility data about the oldest browsers that widgets support.
const data = require('@mdn/browser-compat-data');
const OLDEST = require('../../packages/cli/compile/browsers.json');

const MDN_NAMES = { ios: 'safari_ios' };

const at = (path) => path.reduce((node, key) => node?.[key], data);

function isSupported(statements, oldest) {
  return [statements].flat().some((statement) => {
    if (statement.prefix || statement.alternative_name || statement.flags) return false;
    const added = parseFloat(String(statement.version_added).replace('≤', ''));
    const isRemoved = parseFloat(statement.version_removed) <= parseFloat(oldest);
    return added <= parseFloat(oldest) && !isRemoved;
  });
}

/** The supported browsers that lack the feature at this path of the data, such as `['api', 'URL', 'canParse_static']`. */
function browsersWithout(path) {
  const support = at(path)?.__compat?.support;
  if (!support) return undefined;
  return Object.entries(OLDEST)
    .filter(([name, version]) => !isSupported(support[MDN_NAMES[name] ?? name], version))
    .map(([name, version]) => `${name} ${version}`);
}

/** Each member of a web API or a built-in that some supported browser lacks, as `[owner, member]`. */
function newerMembers() {
  return [['api'], ['javascript', 'builtins']].flatMap((path) =>
    Object.entries(at(path)).flatMap(([owner, members]) =>
      Object.keys(members)
        .filter((member) => browsersWithout([...path, owner, member])?.length)
        .map((member) => [owner, member]),
    ),
  );
}

module.exports = { browsersWithout, newerMembers };
