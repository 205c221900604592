import type { AnyNode } from 'acorn';
import { recursive } from 'acorn-walk';
import { isBuiltin } from 'node:module';
import { ProjectError } from '../support/findings';
import type { ConfigSource, SourceFile } from './ConfigSource';
import { declaredBy, freeNames, nameOf, reachable } from './syntax';

export type RuleKind = 'validators' | 'conditions';

const NODE_ONLY = ['process', 'module', 'exports', '__dirname', '__filename', 'Buffer'];

function rootNameOf(node: AnyNode): string | undefined {
  if (node.type === 'MemberExpression') return rootNameOf(node.object);
  return node.type === 'Identifier' ? node.name : undefined;
}

/** The variables that a statement fills, as `blocked.add(…)` or `table[key] = …` does. */
function namesChangedBy(statement: AnyNode): (string | undefined)[] {
  const names: (string | undefined)[] = [];
  recursive(statement, undefined, {
    Function() {},
    AssignmentExpression({ left }) {
      names.push(rootNameOf(left));
    },
    CallExpression({ callee }) {
      if (callee.type === 'MemberExpression') names.push(rootNameOf(callee));
    },
  });
  return names;
}

/** Top-level code in pieces that can be kept or left one by one, each with its text. */
function piecesOf({ code, program }: SourceFile): Map<AnyNode, string> {
  const textOf = ({ start, end }: AnyNode): string => code.slice(start, end);
  return new Map(
    program.body.flatMap((statement): [AnyNode, string][] => {
      const node = 'declaration' in statement ? statement.declaration : statement;
      if (!node || statement.type === 'ExportAllDeclaration') return [];
      if (node.type === 'VariableDeclaration')
        return node.declarations.map((one) => [one, `${node.kind} ${textOf(one)};`]);
      return node === statement || declaredBy(node).length ? [[node, `${textOf(node)};`]] : [];
    }),
  );
}

/** The pieces that the `roots` use, with the statements that fill their variables, and what those use in turn. */
function neededPieces(pieces: AnyNode[], roots: AnyNode[]): AnyNode[] {
  const needed = reachable(pieces, roots);
  const names = [...needed].filter((node) => node.type !== 'ImportDeclaration').flatMap(declaredBy);
  const fillers = pieces.filter(
    (node) =>
      !needed.has(node) && !declaredBy(node).length && namesChangedBy(node).some((name) => names.includes(name ?? '')),
  );
  if (fillers.length) return neededPieces(pieces, [...roots, ...fillers]);
  return pieces.filter((node) => needed.has(node));
}

const isValueAround = (piece: AnyNode, { start, end }: AnyNode): boolean =>
  piece.type === 'VariableDeclarator' && !!piece.init && piece.init.start < start && end < piece.init.end;

function nodeOnlyNameIn(nodes: AnyNode[]): string | undefined {
  const declared = nodes.flatMap(declaredBy);
  const requests: (string | undefined)[] = [];
  for (const node of nodes) {
    recursive(node, undefined, {
      ImportDeclaration({ source }) {
        requests.push(nameOf(source));
      },
      CallExpression(call, state, next) {
        if (nameOf(call.callee) === 'require') requests.push(nameOf(call.arguments[0]));
        for (const inner of [call.callee, ...call.arguments]) next(inner, state);
      },
    });
  }
  return (
    requests.find((request) => request && isBuiltin(request)) ??
    nodes.flatMap((node) => [...freeNames(node)]).find((name) => NODE_ONLY.includes(name) && !declared.includes(name))
  );
}

/**
 * A module that default-exports one validator or condition, with the declarations that it uses and nothing else of
 * the config. It stands in for `file`, so relative imports hold.
 */
export function extractRule(
  config: ConfigSource,
  configFile: string,
  kind: RuleKind,
  name: string,
): { file: string; source: string } {
  const found = config.locate([kind, name]);
  // With both keys still to follow, the expression is the whole config.
  if (!found || found.rest.length > 1) {
    throw new ProjectError({
      file: configFile,
      cause: `${kind}.${name} cannot be told apart from the rest of the config, which must not reach visitors.`,
      fix: `Export an object literal with a "${kind}" key.`,
    });
  }
  const { file, node, rest } = found;
  const pieces = piecesOf(file);
  const needed = neededPieces([...pieces.keys()], [node]);
  const line = /\.[cm]?js$/.test(file.path) ? file.code.slice(0, node.start).split('\n').length : undefined;
  const table = config.locate([kind]);
  if (table?.file === file && needed.some((piece) => isValueAround(piece, table.node))) {
    throw new ProjectError({
      file: file.path,
      line,
      cause: `${kind}.${name} uses the whole config, which must not reach visitors.`,
      fix: 'Move what it needs into a constant of its own.',
    });
  }
  const nodeOnly = nodeOnlyNameIn([...needed, node]);
  if (nodeOnly) {
    throw new ProjectError({
      file: file.path,
      line,
      cause: `${kind}.${name} uses "${nodeOnly}", but it also runs in the visitor's browser.`,
      fix: "Put a check that needs secrets or Node behind a URL, and name that as the field's serverValidator.",
    });
  }
  const written = file.code.slice(node.start, node.end);
  const expression = node.type === 'Property' ? `{${written}}` : written;
  const lookups = rest.map((key) => `[${JSON.stringify(key)}]`).join('');
  return {
    file: file.path,
    source: [...needed.map((piece) => pieces.get(piece)), `export default (${expression})${lookups};`].join('\n'),
  };
}
