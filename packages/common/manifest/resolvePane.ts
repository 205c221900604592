import { getAtPath, parsePath } from '../document/propPath';
import type { Environment } from '../document/types';
import type { PaneControlModel, PaneModel, PropertyPaneModel, TextBlock } from './controls';
import { resolveModel, type Resolved, type ResolvedItem } from './resolveModel';
import type { Manifest } from './types';

/** `content.<element>`, or the first translatable prop where the manifest knows no such text. */
function textPath({ props, defaultProps, i18nPropPaths = [] }: Manifest, element: string | undefined): string[] {
  const named = ['content', element ?? 'text'];
  const translatable = i18nPropPaths.map(parsePath).filter((path) => !path.includes('[id]'));
  const isKnown =
    getAtPath(props ?? defaultProps, named) !== undefined || translatable.some((path) => path.join() === named.join());
  return isKnown || !element ? named : (translatable[0] ?? named);
}

/** One control for each text that an `INSERT_BLOCK` lists. An entry of a list offers links only if it says so. */
function textBlocks(control: Resolved<PaneControlModel>, manifest: Manifest): ResolvedItem[] {
  const given = control.params as TextBlock | TextBlock[] | undefined;
  const listed = Array.isArray(given) ? given.map((block) => ({ isLinkAvailable: false, ...block })) : [given ?? {}];
  return (listed.length ? listed : [{}]).map((params: TextBlock, index) => ({
    ...control,
    name: 'INSERT_BLOCK',
    params,
    element: undefined,
    path: control.path.length && !index ? control.path : textPath(manifest, params.element ?? control.element),
  }));
}

function withTextBlocks(items: ResolvedItem[], manifest: Manifest): ResolvedItem[] {
  return items.flatMap((item) => {
    if (item.type === 'SECTION') return [{ ...item, children: withTextBlocks(item.children, manifest) }];
    return item.type === 'CONTROL' && item.name === 'INSERT_BLOCK' ? textBlocks(item, manifest) : [item];
  });
}

/** Resolves one of a manifest's panes, given as a list or as both tabs, and finds the props of its texts. */
export function resolvePane(
  pane: PropertyPaneModel | PaneModel | undefined,
  manifest: Manifest,
  environment: Environment,
): ResolvedItem[] {
  const { content, general } = (Array.isArray(pane) ? { content: pane } : (pane ?? {})) as PropertyPaneModel;
  return withTextBlocks(
    [content, general].flatMap((model) => resolveModel(model, environment)),
    manifest,
  );
}
