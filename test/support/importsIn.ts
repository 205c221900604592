import ts from 'typescript';

/** The members that a module reads from `import * as namespace`. */
function membersOf(namespace: string, source: ts.SourceFile) {
  const members: string[] = [];
  const isNamespace = (node: ts.Node) => ts.isIdentifier(node) && node.text === namespace;
  function visit(node: ts.Node) {
    if (ts.isPropertyAccessExpression(node) && isNamespace(node.expression)) members.push(node.name.text);
    if (ts.isQualifiedName(node) && isNamespace(node.left)) members.push(node.right.text);
    node.forEachChild(visit);
  }
  visit(source);
  return members;
}

function namesTakenBy(statement: ts.ImportDeclaration | ts.ExportDeclaration, source: ts.SourceFile) {
  const isImport = ts.isImportDeclaration(statement);
  const names = isImport && statement.importClause?.name ? ['default'] : [];
  const bindings = isImport ? statement.importClause?.namedBindings : statement.exportClause;
  if (!bindings) return names;
  if ('elements' in bindings) {
    return [...names, ...bindings.elements.map(({ propertyName, name }) => (propertyName ?? name).text)];
  }
  return [...names, ...membersOf(bindings.name.text, source)];
}

/** Each path that a script imports or re-exports from, with the names that it takes. */
export function importsIn(code: string): { path: string; names: string[] }[] {
  const source = ts.createSourceFile('script.ts', code, ts.ScriptTarget.Latest);
  const declared = source.statements.flatMap((statement) => {
    if (!ts.isImportDeclaration(statement) && !ts.isExportDeclaration(statement)) return [];
    const path = (statement.moduleSpecifier as ts.StringLiteral | undefined)?.text;
    return path ? [{ path, names: namesTakenBy(statement, source) }] : [];
  });
  // These also stand in comments, as `@type {import('path').Name}`, where the parser does not look.
  const calls = code.matchAll(/\b(?:import|require)\(['"]([^'"]+)['"]\)(?:\.(?!then\b)(\w+))?/g);
  return [...declared, ...[...calls].map(([, path, name]) => ({ path, names: name ? [name] : [] }))];
}
