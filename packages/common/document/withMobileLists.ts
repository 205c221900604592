import type { Manifest } from '../manifest/types';
import { entriesOf, findDifferences } from './mobileStyles';
import { resolveProps } from './resolveProps';
import type { NodeProps, WidgetDocument, WidgetNode } from './types';

/** The canvas skips nodes and props that are the same object as before, so the same input must give the same object. */
const knownProps = new WeakMap<NodeProps, { manifest?: Manifest; props: NodeProps }>();
const knownNodes = new WeakMap<WidgetNode, WidgetNode>();

function propsWithMobileList(node: WidgetNode, stored: NodeProps, manifest: Manifest | undefined): NodeProps {
  const known = knownProps.get(stored);
  if (known && known.manifest === manifest) return known.props;

  const props = { ...stored };
  delete props.mobileStyles;
  const whole = resolveProps(node, manifest).adaptiveStyles?.mobile;
  // The renderer lays the stored list over the manifest's, which a visitor already has.
  const defaults = entriesOf((manifest?.props ?? manifest?.defaultProps)?.adaptiveStyles?.mobile);
  const mobile = defaults.length ? findDifferences(defaults, entriesOf(whole)) : entriesOf(whole);
  if (whole) props.adaptiveStyles = { ...props.adaptiveStyles, mobile: mobile.length ? mobile : undefined };
  knownProps.set(stored, { manifest, props });
  return props;
}

const sameItems = <T>(a: T[] = [], b: T[] = []): boolean =>
  a.length === b.length && a.every((item, index) => item === b[index]);

/** The document as the renderer takes it: each node's `mobileStyles` are written out as `adaptiveStyles.mobile`. */
export function withMobileLists(
  document: WidgetDocument,
  manifestOf: (componentName: string) => Manifest | undefined,
): WidgetDocument {
  const visit = (node: WidgetNode): WidgetNode => {
    const props = node.props?.mobileStyles ? propsWithMobileList(node, node.props, manifestOf(node.name)) : node.props;
    const children = node.children?.map(visit);
    const unchanged = [node, knownNodes.get(node)].find(
      (candidate) => candidate && candidate.props === props && sameItems(candidate.children ?? [], children),
    );
    if (unchanged) return unchanged;
    const drawn = { ...node, props, children: sameItems(node.children ?? [], children) ? node.children : children };
    knownNodes.set(node, drawn);
    return drawn;
  };
  const views = document.views.map(visit);
  return sameItems(document.views, views) ? document : { ...document, views };
}
