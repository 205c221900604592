import type { Manifest } from '../manifest/types';
import { layerProps } from './mergeProps';
import { applyDifferences, entriesOf, isEntryList } from './mobileStyles';
import type { NodeProps, WidgetNode } from './types';

export { mergeProps } from './mergeProps';

/**
 * A node's props as its component sees them: the manifest's, then its own, then the translated texts.
 * `mobileStyles` have become the whole `adaptiveStyles.mobile` list.
 */
export function resolveProps(
  node: WidgetNode,
  manifest: Manifest | undefined,
  texts: Record<string, string> = {},
): NodeProps {
  const layered = layerProps(node, manifest, texts);
  const { mobileStyles, ...props } = layered;
  if (!isEntryList(mobileStyles)) return layered;
  const { desktop, mobile } = props.adaptiveStyles ?? {};
  if (!mobile && !mobileStyles.length) return props;
  const base = node.props?.adaptiveStyles?.mobile ? mobile : desktop;
  return {
    ...props,
    adaptiveStyles: { ...props.adaptiveStyles, mobile: applyDifferences(entriesOf(base), mobileStyles) },
  };
}
