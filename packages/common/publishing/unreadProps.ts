import { getAtPath, parsePath } from '../document/propPath';
import type { WidgetNode } from '../document/types';
import { manifestTextPaths } from '../i18n/textPaths';
import type { PaneModel } from '../manifest/controls';
import { controlsIn } from '../manifest/resolveModel';
import { resolvePane } from '../manifest/resolvePane';
import type { Manifest } from '../manifest/types';
import { escapeRegExp } from '../utils/escapeRegExp';
import { isRecord } from '../utils/objects';
import { CONTROL_KEYS, VALIDATION_KEYS } from './knownKeys';

export interface UnreadProp {
  path: string[];
  value: unknown;
}

/** The runtime and the server read these of any node. */
const RUNTIME_PATHS = new Set([
  ...['styles', 'adaptiveStyles', 'mobileStyles', 'handlers', 'conditions', 'hiddenOn', 'floating'],
  ...CONTROL_KEYS.map((key) => `control,${key}`),
  ...VALIDATION_KEYS.map((key) => `control,validation,${key}`),
]);

/** Any node may have these, and each of their keys is a prop of its own. */
const GROUPS = ['content', 'control', 'control,validation'];

/** What an editor keeps for itself, ours or Claspo's. No marketer wrote it. */
const BOOKKEEPING =
  /^_|ContrastEnabled$|^(integrationName|groupName|fieldName|fieldType|suggestionLabel|iconContent|backgroundDynamicInlineSVGElements|optionsAlphabeticSort|multipleChoice|positioningMode|mergeTags|textrollers)$/;

const holdsSomething = (value: unknown): boolean =>
  value && typeof value === 'object' ? Object.values(value).some(holdsSomething) : value != null && value !== '';

/** Whether minified code reads `key`: as a member of anything but `this`, by destructuring, or by a computed name. */
export function readsKey(code: string, key: string, parent?: string): boolean {
  const name = escapeRegExp(key);
  const member = `(?<!\\bthis)\\.${name}(?![\\w$(]|=[^=])|\\[["']${name}["']\\]`;
  const destructured = `[{,]${name}(:[A-Za-z_$][\\w$]?)?[,}=]|[{,]${name}:\\{[\\w$]+:[A-Za-z_$][\\w$]?[,}=]`;
  if (new RegExp(`${member}|${destructured}`).test(code)) return true;
  const looksUpKeys = !!parent && new RegExp(`\\b${escapeRegExp(parent)}(\\?\\.)?\\[`).test(code);
  return looksUpKeys && code.includes(JSON.stringify(key));
}

/** The paths that the manifest's controls edit, and those that it has translated. */
function declaredPaths(manifest: Manifest): string[][] {
  const { propertyPaneModel, i18nPropertyPaneModel, floatingPanelModel, floatingControlsModel } = manifest;
  const controls = [propertyPaneModel, i18nPropertyPaneModel, floatingPanelModel, floatingControlsModel].flatMap(
    (model) => controlsIn(resolvePane(model as PaneModel | undefined, manifest, 'desktop')),
  );
  const texts = [...(manifest.i18nPropPaths ?? []), ...manifestTextPaths(manifest)];
  return [...controls.map(({ path }) => path), ...texts.map(parsePath)];
}

const startsWith = (path: string[], start: string[]): boolean =>
  start.every((segment, index) => String(path[index]) === String(segment));

/**
 * The stored props that neither the runtime, the manifest nor `code` knows of, as a rename leaves them behind.
 * `code` is that of the node's component and of its parent's, since a container may draw from its children's props.
 */
export function unreadProps(node: WidgetNode, manifest: Manifest, code: string): UnreadProp[] {
  let declared: string[][] | undefined;

  function* below(stored: Record<string, unknown>, parent: string[]): Generator<UnreadProp> {
    for (const [key, value] of Object.entries(stored)) {
      const path = [...parent, key];
      if (GROUPS.includes(path.join())) {
        if (isRecord(value)) yield* below(value, path);
        continue;
      }
      if (RUNTIME_PATHS.has(path.join()) || BOOKKEEPING.test(key) || !holdsSomething(value)) continue;

      const byDefault = getAtPath(manifest.props, path);
      if (byDefault !== undefined && !(isRecord(byDefault) && isRecord(value))) continue;
      declared ??= declaredPaths(manifest);
      const inside = declared.filter((known) => startsWith(known, path));
      if (byDefault === undefined) {
        // Most fields read a `validators` of their rules, so that word proves nothing.
        const isRead = path.join() !== 'control,validation,validators' && readsKey(code, key, parent.at(-1));
        if (!inside.length && !isRead) yield { path, value };
        continue;
      }
      // An object whose keys have controls of their own is a group of props. Any other may be a table with free keys.
      const isGroup = inside.length > 0 && inside.every((known) => /^[a-z]/i.test(String(known[path.length] ?? '')));
      if (isGroup) yield* below(value as Record<string, unknown>, path);
    }
  }
  return [...below(node.props ?? {}, [])];
}

const LONGEST_EXCERPT = 60;

/** The start of a stored value, by which a marketer knows it. */
export function excerptOf(value: unknown): string {
  const characters = [...(typeof value === 'string' ? value : JSON.stringify(value)).slice(0, 4 * LONGEST_EXCERPT)];
  return characters.slice(0, LONGEST_EXCERPT).join('') + (characters.length > LONGEST_EXCERPT ? '…' : '');
}
