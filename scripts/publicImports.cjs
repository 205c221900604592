// docs/imports.md is the one list of what authors and integrators may import. The tests and knip read it through this.
const quotedIn = (text = '') => [...text.matchAll(/`([^`]+)`/g)].map(([, quoted]) => quoted);

/** An item is "- `path`, `path`: what it is for. Values: `a`, `b`. Types: `C`.", over any number of lines. */
function readItems(markdown) {
  const items = markdown.match(/^- .*(\n {2}.*)*/gm) ?? [];
  return items.flatMap((item) => {
    const paths = quotedIn(item.slice(0, item.indexOf(':')));
    if (!paths.length) throw new Error(`This item of docs/imports.md does not start with a path:\n${item}`);
    const values = quotedIn(/Values:([^.]*)/.exec(item)?.[1]);
    const types = quotedIn(/Types:([^.]*)/.exec(item)?.[1]);
    return paths.map((path) => [path, { values, types }]);
  });
}

/** A row of the table of built-ins stands for two paths: the class and the manifest. */
function readBuiltIns(markdown) {
  const rows = markdown.match(/^\| `Sys.*/gm) ?? [];
  return rows.flatMap((row) => {
    const [name, ...types] = quotedIn(row);
    const folder = `@claspo/components/${name}Component`;
    return [
      [`${folder}/${name}Component`, { values: ['default'], types: [] }],
      [`${folder}/${name}.manifest`, { values: ['default'], types }],
    ];
  });
}

/** The page as `{ [path]: { values, types } }`. */
const readPublicImports = (markdown) => Object.fromEntries([...readItems(markdown), ...readBuiltIns(markdown)]);

/** The `popsmith/` paths are settings files, which tools load by name. */
const isModule = (path) => path.startsWith('@');

/** A TypeScript module that imports every listed name, and uses each value as a value. */
function toImportingModule(surface) {
  const modules = Object.entries(surface).filter(([path]) => isModule(path));
  const lines = modules.flatMap(([path, { values, types }], index) => {
    const localName = (name) => `${name}_${index}`;
    return [
      ...values.map((name) => `import { ${name} as ${localName(name)} } from '${path}'; void ${localName(name)};`),
      ...types.map((name) => `import type { ${name} as ${localName(name)} } from '${path}';`),
    ];
  });
  return lines.join('\n');
}

module.exports = { readPublicImports, toImportingModule };
