import { resolveProps } from '@claspo/common/document/resolveProps';
import type { NodeProps, WidgetNode } from '@claspo/common/document/types';
import { TextLookup } from '@claspo/common/i18n/TextLookup';
import { contentPaths } from '@claspo/common/i18n/textPaths';
import type { Manifest } from '@claspo/common/manifest/types';
import { own } from '@claspo/common/utils/objects';
import type { EditorState } from './types';

const cache = new WeakMap<WidgetNode, { manifest?: Manifest; language: string; props: NodeProps }>();

/** A manifest's default texts, as they read in the widget's own language. */
function defaultTexts(
  { widget, manifests }: EditorState,
  node: WidgetNode,
  manifest?: Manifest,
): Record<string, string> {
  if (!manifest?.i18n && !node.i18n) return {};
  const lookup = new TextLookup(widget, widget.language, { manifests, catalogs: {} });
  const found = contentPaths(manifest, resolveProps(node, manifest)).map(
    (path) => [path, lookup.find(node, path)?.message] as const,
  );
  return Object.fromEntries(found.filter(([, text]) => text)) as Record<string, string>;
}

/** The props that the canvas shows in the widget's own language: mobile has desktop's styles until it has its own. */
export function shownProps(state: EditorState, node: WidgetNode): NodeProps {
  const manifest = own(state.manifests, node.name);
  const { language } = state.widget;
  const known = cache.get(node);
  if (known && known.manifest === manifest && known.language === language) return known.props;

  const props = { ...resolveProps(node, manifest, defaultTexts(state, node, manifest)) };
  const adaptive = props.adaptiveStyles;
  if (adaptive && !adaptive.mobile) props.adaptiveStyles = { ...adaptive, mobile: adaptive.desktop };
  cache.set(node, { manifest, language, props });
  return props;
}
