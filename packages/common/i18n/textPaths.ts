import { expandPath, getAtPath, parsePath } from '../document/propPath';
import type { NodeProps } from '../document/types';
import type { PaneModel } from '../manifest/controls';
import { resolveControls } from '../manifest/resolveModel';
import type { Manifest } from '../manifest/types';

/** The pseudo node that holds the texts of the widget as a whole. */
export const SHARED = 'shared';
export const LAUNCHER_LABEL = 'display,launcherLabel';
export const PATTERN_MESSAGE = 'control,validation,patternMessage';
const MESSAGES = 'messages,';
const ERRORS = 'control,validation,validationErrors,';

export const messagePath = (key: string): string => MESSAGES + key;
export const errorPath = (key: string): string => ERRORS + key;

export const messageKeyOf = (path: string): string | undefined =>
  path.startsWith(MESSAGES) ? path.slice(MESSAGES.length) : undefined;

export function errorKeyOf(path: string): string | undefined {
  if (path == PATTERN_MESSAGE) return 'PATTERN';
  return path.startsWith(ERRORS) ? path.slice(ERRORS.length) : undefined;
}

function panePaths(model: PaneModel | undefined, base: string[] = []): string[][] {
  return resolveControls(model, 'desktop').flatMap((control) => {
    const path = [...base, ...control.path];
    if (control.name == 'INPUT_LABEL') return [['content', 'label']];
    if (control.name == 'COMPONENT_OPTIONS') return [['control', 'options', '[id]', 'label']];
    if (control.name == 'LIST') return panePaths(control.params?.fields, [...path, '[id]']);
    if (control.name == 'OBJECT') return panePaths(control.params?.fields, path);
    return control.element ? [] : [path];
  });
}

/** Every path that the manifest's `i18n` has a text for, in any language. */
export const manifestTextPaths = (manifest: Manifest | undefined): string[] => [
  ...new Set(Object.values(manifest?.i18n ?? {}).flatMap((texts) => Object.keys(texts))),
];

const patternsByManifest = new WeakMap<Manifest, string[]>();

function patternsOf(manifest: Manifest): string[] {
  let patterns = patternsByManifest.get(manifest);
  if (!patterns) {
    const pane = manifest.i18nPropertyPaneModel ?? [];
    const items: PaneModel = 'length' in pane ? pane : [...(pane.content ?? []), ...(pane.general ?? [])];
    const all = [...(manifest.i18nPropPaths ?? []), ...panePaths(items), ...manifestTextPaths(manifest)];
    patternsByManifest.set(manifest, (patterns = [...new Set(all.map((path) => parsePath(path).join()))]));
  }
  return patterns;
}

/** A text may be unset, but the option or list item that would hold it must be there. */
function holdsText(props: NodeProps, path: string[]): boolean {
  const parent = getAtPath(props, path.slice(0, -1));
  const hasPlace = parent == null ? path.length <= 2 : typeof parent == 'object';
  return hasPlace && path.length > 0 && typeof (getAtPath(props, path) ?? '') == 'string';
}

/** The concrete paths of a node's translatable props, given its resolved props. Error messages are not among them. */
export function contentPaths(manifest: Manifest | undefined, props: NodeProps): string[] {
  const paths = (manifest ? patternsOf(manifest) : []).flatMap((pattern) => expandPath(props, pattern));
  const texts = paths.filter((path) => holdsText(props, path)).map((path) => path.join());
  return [...new Set(texts)].filter((path) => errorKeyOf(path) === undefined);
}
