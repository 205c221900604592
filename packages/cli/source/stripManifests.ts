import type { AnyNode, ObjectExpression, Program } from 'acorn';
import { ancestor, recursive } from 'acorn-walk';
import type MagicString from 'magic-string';
import { basename } from 'node:path';
import { declaredBy, keyOf, nameGivenBy, nameOf, reachable } from './syntax';

/** No object but a manifest has one of these. */
const TELLTALE_KEYS = [
  'propertyPaneModel',
  'i18nPropertyPaneModel',
  'floatingControlsModel',
  'floatingPanelModel',
  'contextMenuModel',
  'i18nPropPaths',
  'defaultChildren',
];

/** What the editor and the server read from the whole manifest, and a visitor has no use for. */
const EDITOR_ONLY_KEYS = [
  ...TELLTALE_KEYS,
  'metaDescription',
  'i18n',
  'migrations',
  'formerNames',
  'formerProps',
  'valueType',
  'parts',
  'partSeparator',
  'conditionOperators',
  'allowedChildren',
  'allowedParents',
  'autoContrast',
  'mappingTypes',
  'focusableElements',
  'showIntegrationFieldMappingPropertyPaneOnInsert',
  'showComponentOptionsPropertyPaneOnInsert',
];

function isManifest(node: ObjectExpression, parent: AnyNode | undefined, file: string): boolean {
  const keys = node.properties.map(keyOf);
  if (keys.some((key) => TELLTALE_KEYS.includes(key ?? ''))) return true;
  if (keys.includes('name') && ['props', 'defaultProps', 'componentType'].some((key) => keys.includes(key)))
    return true;
  if (parent?.type === 'CallExpression') return nameOf(parent.callee) === 'defineManifest';
  if (parent?.type === 'ExportDefaultDeclaration') return /manifest/i.test(basename(file));
  return /manifest(_default)?$/i.test(nameGivenBy(parent) ?? '');
}

/** Spaces in place of the code, so that a source map still holds. */
function blank(text: MagicString, start: number, end: number): void {
  text.update(start, end, text.original.slice(start, end).replace(/[^\n]/g, ' '));
}

function mayHaveEffects(expression: AnyNode): boolean {
  let found = false;
  let awaits = false;
  const mark = (): void => {
    found = true;
  };
  recursive(expression, undefined, {
    Function() {},
    Class() {},
    CallExpression: mark,
    SpreadElement: mark,
    MemberExpression: mark,
    AwaitExpression() {
      awaits = true;
    },
  });
  return found && !awaits;
}

/** Lets the minifier drop a top-level value, such as a pane made by a helper, once nothing uses it. */
function markValuesPure(statements: AnyNode[], text: MagicString): void {
  for (const statement of statements) {
    const declaration = statement.type === 'ExportNamedDeclaration' ? statement.declaration : statement;
    if (declaration?.type !== 'VariableDeclaration') continue;
    for (const { init } of declaration.declarations) {
      if (init && mayHaveEffects(init))
        text.appendLeft(init.start, '/*#__PURE__*/(()=>(').appendRight(init.end, '))()');
    }
  }
}

export interface StripOptions {
  file: string;
  /** Editor-only keys that the component's own code turned out to read. */
  keep: readonly string[];
  /** The file is known to do nothing but declare things. */
  declarative: boolean;
}

/** Removes the editor-only parts of every manifest in a module, and the declarations and imports that only they used. */
export function stripManifests(program: Program, text: MagicString, { file, keep, declarative }: StripOptions): void {
  const removed = new Set<AnyNode>();
  const ranges = new Map<AnyNode, number>();
  ancestor(program, {
    ObjectExpression(node, _state, ancestors) {
      if (!isManifest(node, ancestors.at(-2), file)) return;
      node.properties.forEach((property, index) => {
        const key = keyOf(property) ?? '';
        if (!EDITOR_ONLY_KEYS.includes(key) || keep.includes(key)) return;
        // A manifest's default props are the component's own data, whatever their keys.
        if (ancestors.some((outer) => outer.type === 'Property' && /^(props|defaultProps)$/.test(keyOf(outer) ?? ''))) {
          return;
        }
        removed.add(property);
        ranges.set(property, node.properties[index + 1]?.start ?? node.end - 1);
      });
    },
  });
  if (!removed.size && !declarative) return;

  const roots = program.body.filter((node) => node.type.startsWith('Export') || !declaredBy(node).length);
  const usedBefore = reachable(program.body, roots);
  const usedNow = reachable(program.body, roots, removed);
  for (const node of usedBefore) if (!usedNow.has(node)) ranges.set(node, node.end);
  for (const [{ start }, end] of ranges) blank(text, start, end);
  markValuesPure([...usedNow], text);
}

/** Given code with its manifests stripped, the keys that it still names are keys that it reads. */
export const editorKeysReadBy = (minified: string): string[] =>
  EDITOR_ONLY_KEYS.filter((key) => new RegExp(`\\.${key}\\b|[{,]${key}:[\\w$]+(,[\\w$:,]+)?}[=)]`).test(minified));
