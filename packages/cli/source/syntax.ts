import { parse, type AnyNode, type Expression, type Pattern, type Program, type Property } from 'acorn';
import { ancestor } from 'acorn-walk';

export const parseModule = (code: string): Program =>
  parse(code, { ecmaVersion: 'latest', sourceType: 'module', allowHashBang: true });

/** The name of a property or member, where it is written out. */
export function keyOf(node: AnyNode): string | undefined {
  if (node.type !== 'Property' && node.type !== 'PropertyDefinition' && node.type !== 'MemberExpression')
    return undefined;
  const key = node.type === 'MemberExpression' ? node.property : node.key;
  if (key.type === 'Literal') return String(key.value);
  return node.computed || !('name' in key) ? undefined : key.name;
}

export function nameOf(node: AnyNode | null | undefined): string | undefined {
  if (node?.type === 'Identifier') return node.name;
  return node?.type === 'Literal' ? String(node.value) : undefined;
}

/** The name that a value is given where it stands: that of its variable, property or field. */
export function nameGivenBy(parent: AnyNode | undefined): string | undefined {
  if (parent?.type === 'VariableDeclarator') return nameOf(parent.id);
  if (parent?.type === 'AssignmentExpression') return nameOf(parent.left) ?? keyOf(parent.left);
  if (!parent || parent.type === 'MemberExpression') return undefined;
  return keyOf(parent);
}

function namesIn(pattern: Pattern | Property | Expression | null | undefined): string[] {
  switch (pattern?.type) {
    case 'Identifier':
      return [pattern.name];
    case 'ObjectPattern':
      return pattern.properties.flatMap((item) => namesIn(item.type === 'Property' ? item.value : item));
    case 'ArrayPattern':
      return pattern.elements.flatMap(namesIn);
    case 'RestElement':
      return namesIn(pattern.argument);
    case 'AssignmentPattern':
      return namesIn(pattern.left);
    default:
      return [];
  }
}

export function declaredBy(node: AnyNode | null | undefined): string[] {
  switch (node?.type) {
    case 'VariableDeclaration':
      return node.declarations.flatMap(declaredBy);
    case 'VariableDeclarator':
    case 'FunctionDeclaration':
    case 'ClassDeclaration':
      return namesIn(node.id);
    case 'ImportDeclaration':
      return node.specifiers.map(({ local }) => local.name);
    case 'ExportNamedDeclaration':
    case 'ExportDefaultDeclaration':
      return declaredBy(node.declaration);
    default:
      return [];
  }
}

function scopeOf(node: AnyNode): string[] {
  switch (node.type) {
    case 'FunctionDeclaration':
    case 'FunctionExpression':
    case 'ArrowFunctionExpression':
      return [node.id, ...node.params].flatMap(namesIn);
    case 'BlockStatement':
      return node.body.flatMap(declaredBy);
    case 'ForStatement':
      return declaredBy(node.init);
    case 'ForInStatement':
    case 'ForOfStatement':
      return declaredBy(node.left);
    case 'CatchClause':
      return namesIn(node.param);
    default:
      return [];
  }
}

/** The names that `root` takes from outside itself, not counting those within the `skipped` nodes. */
export function freeNames(root: AnyNode, skipped: ReadonlySet<AnyNode> = new Set()): Set<string> {
  const names = new Set<string>();
  const visit = (node: AnyNode, _state: unknown, ancestors: AnyNode[]): void => {
    if (node.type !== 'Identifier' || names.has(node.name)) return;
    if (!ancestors.some((outer) => skipped.has(outer) || scopeOf(outer).includes(node.name))) names.add(node.name);
  };
  ancestor(root, { Identifier: visit, Pattern: visit });
  if (root.type === 'ExportNamedDeclaration' && !root.source) {
    for (const { local } of root.specifiers) names.add(nameOf(local) ?? '');
  }
  return names;
}

/** The `roots`, and those of `statements` that declare what they use, directly or not. */
export function reachable(statements: AnyNode[], roots: AnyNode[], skipped?: ReadonlySet<AnyNode>): Set<AnyNode> {
  const declarations = new Map(statements.flatMap((node) => declaredBy(node).map((name) => [name, node] as const)));
  const reached = new Set(roots);
  for (const node of reached) {
    for (const name of freeNames(node, skipped)) {
      const declaration = declarations.get(name);
      if (declaration) reached.add(declaration);
    }
  }
  return reached;
}
