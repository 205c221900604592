import { expandPath, getAtPath, parsePath } from '../document/propPath';
import type { NodeProps } from '../document/types';
import { normalizeLanguage } from '../languages/tags';
import { controlsIn, resolveModel, type ResolvedItem } from '../manifest/resolveModel';
import { resolvePane } from '../manifest/resolvePane';
import type { Manifest } from '../manifest/types';

/** The pseudo node that holds the texts of the widget as a whole. */
export const SHARED = 'shared';
export const LAUNCHER_LABEL = 'display,launcherLabel';
export const TEASER_TEXT = 'display,teaser,text';
export const PATTERN_MESSAGE = 'control,validation,patternMessage';
const NO_MANIFEST: Manifest = { name: '' };
const MESSAGES = 'messages,';
const ERRORS = 'control,validation,validationErrors,';

export const messagePath = (key: string): string => MESSAGES + key;
export const errorPath = (key: string): string => ERRORS + key;

export const messageKeyOf = (path: string): string | undefined =>
  path.startsWith(MESSAGES) ? path.slice(MESSAGES.length) : undefined;

export function errorKeyOf(path: string): string | undefined {
  if (path === PATTERN_MESSAGE) return 'PATTERN';
  return path.startsWith(ERRORS) ? path.slice(ERRORS.length) : undefined;
}

function panePaths(items: ResolvedItem[], base: string[] = []): string[][] {
  return controlsIn(items).flatMap((control) => {
    const path = [...base, ...control.path];
    if (control.name === 'INPUT_LABEL') return [['content', 'label']];
    if (control.name === 'COMPONENT_OPTIONS')
      return [[...parsePath(control.params?.optionsPropPath ?? 'control,options'), '[id]', 'label']];
    if (control.name === 'LIST') return panePaths(resolveModel(control.params?.fields, 'desktop'), [...path, '[id]']);
    if (control.name === 'OBJECT') return panePaths(resolveModel(control.params?.fields, 'desktop'), path);
    return control.element ? [] : [path];
  });
}

/** Keeps what is derived from a manifest, which never changes, since every node and language asks again. */
function perManifest<T>(derive: (manifest: Manifest) => T): (manifest: Manifest | undefined) => T {
  const derived = new WeakMap<Manifest, T>();
  return (manifest = NO_MANIFEST) => {
    if (!derived.has(manifest)) derived.set(manifest, derive(manifest));
    return derived.get(manifest) as T;
  };
}

/** The manifest's `i18n`, by normalised language. */
export const manifestTexts = perManifest(
  ({ i18n }) => new Map(Object.entries(i18n ?? {}).map(([tag, texts]) => [normalizeLanguage(tag), texts])),
);

/** Every path that the manifest's `i18n` has a text for, in any language. */
export const manifestTextPaths = perManifest(({ i18n }) => [
  ...new Set(Object.values(i18n ?? {}).flatMap(Object.keys)),
]);

const patternsOf = perManifest((manifest) => {
  const items = resolvePane(manifest.i18nPropertyPaneModel, manifest, 'desktop');
  const all = [...(manifest.i18nPropPaths ?? []), ...panePaths(items), ...manifestTextPaths(manifest)];
  return [...new Set(all.map((path) => parsePath(path).join()))].map(parsePath);
});

/** A text may be unset, but the option or list item that would hold it must be there. */
function holdsText(props: NodeProps, path: string[]): boolean {
  const parent = getAtPath(props, path.slice(0, -1));
  // A short path such as `content,label` lies in no option or item, so its parent may be missing too.
  const hasPlace = parent == null ? path.length <= 2 : typeof parent === 'object';
  return hasPlace && path.length > 0 && typeof (getAtPath(props, path) ?? '') === 'string';
}

/** The concrete paths of a node's translatable props, given its resolved props. Error messages are not among them. */
export function contentPaths(manifest: Manifest | undefined, props: NodeProps): string[] {
  const paths = patternsOf(manifest).flatMap((pattern) => expandPath(props, pattern));
  const texts = paths.filter((path) => holdsText(props, path)).map((path) => path.join());
  return [...new Set(texts)].filter((path) => errorKeyOf(path) === undefined);
}
