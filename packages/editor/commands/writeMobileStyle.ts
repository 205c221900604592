import { entriesOf, findDifferences } from '@claspo/common/document/mobileStyles';
import { getAtPath, setAtPath } from '@claspo/common/document/propPath';
import { resolveProps } from '@claspo/common/document/resolveProps';
import type { ElementStyles, WidgetNode } from '@claspo/common/document/types';
import type { Manifest } from '@claspo/common/manifest/types';
import { clone } from '../state/clone';
import { snapshot } from './locate';

function listsOf(node: WidgetNode, manifest: Manifest | undefined): Record<'desktop' | 'mobile', ElementStyles[]> {
  const { desktop, mobile } = resolveProps(snapshot(node), manifest).adaptiveStyles ?? {};
  return { desktop: entriesOf(desktop), mobile: entriesOf(mobile ?? desktop) };
}

/** The styles in which mobile does not follow desktop, in whichever form the node stores them. */
export function mobileDifferences(node: WidgetNode, manifest: Manifest | undefined): ElementStyles[] {
  const { desktop, mobile } = listsOf(node, manifest);
  return findDifferences(desktop, mobile, entriesOf(snapshot(node).props?.mobileStyles));
}

/** Makes these the node's only differences. */
export function storeDifferences(node: WidgetNode, manifest: Manifest | undefined, differences: ElementStyles[]): void {
  node.props ??= {};
  const { props } = node;
  setAtPath(props, 'adaptiveStyles,mobile', undefined);
  if (!Object.keys(props.adaptiveStyles ?? {}).length) delete props.adaptiveStyles;
  // Without `mobileStyles`, even empty ones, the manifest's own mobile list would apply.
  const defaults = manifest?.props ?? manifest?.defaultProps;
  const isNeeded = differences.length > 0 || !!(defaults?.adaptiveStyles?.mobile ?? defaults?.mobileStyles);
  if (!isNeeded) delete props.mobileStyles;
  else if (JSON.stringify(props.mobileStyles) !== JSON.stringify(differences)) props.mobileStyles = clone(differences);
}

/** Before desktop changes, a whole mobile list gives way to its differences, so that the rest follows. */
export function startFollowing(node: WidgetNode, manifest: Manifest | undefined): void {
  const { props } = snapshot(node);
  if (props?.mobileStyles && !props.adaptiveStyles?.mobile) return;
  storeDifferences(node, manifest, mobileDifferences(node, manifest));
}

/** Of the styles at these paths of the mobile list, those that have desktop's value follow desktop again. */
export function followWhereEqual(node: WidgetNode, manifest: Manifest | undefined, paths: string[][]): void {
  if (!node.props?.mobileStyles) return;
  const { desktop, mobile } = listsOf(node, manifest);
  const kept = mobileDifferences(node, manifest);
  for (const path of paths) setAtPath(kept, path, undefined);
  storeDifferences(node, manifest, findDifferences(desktop, mobile, kept));
}

/** Sets what `path` leads to inside the mobile list. A style that gets desktop's value follows desktop again. */
export function writeMobileStyle(
  node: WidgetNode,
  manifest: Manifest | undefined,
  path: string[],
  value: unknown,
): void {
  const { desktop, mobile } = listsOf(node, manifest);
  if (!path.length) return storeDifferences(node, manifest, findDifferences(desktop, entriesOf(value ?? desktop)));
  if (JSON.stringify(getAtPath(mobile, path) ?? null) === JSON.stringify(value ?? null)) return;

  const [entry = '', ...inside] = path;
  const element = mobile[Number(entry)]?.element;
  const named = [element ? `[element=${element}]` : entry, ...inside];
  const kept = mobileDifferences(node, manifest);
  setAtPath(kept, named, undefined);
  const changed = clone(mobile);
  setAtPath(changed, named, clone(value));
  storeDifferences(node, manifest, findDifferences(desktop, entriesOf(changed), kept));
}
