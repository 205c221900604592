import { getAtPath } from '@claspo/common/document/propPath';
import { resolveProps } from '@claspo/common/document/resolveProps';
import type { StyleAttributes, WidgetNode } from '@claspo/common/document/types';
import type { Manifests } from '@claspo/common/manifest/types';
import { own } from '@claspo/common/utils/objects';
import { textOf } from '@popsmith/ui/textOf';

/** The styles that a node sets for one of its elements on desktop. */
export function stylesOf(node: WidgetNode, manifests: Manifests, element = 'host'): StyleAttributes {
  const { styles, adaptiveStyles } = resolveProps(node, own(manifests, node.name));
  const path = [`[element=${element}]`, 'styleAttributes'];
  const attributesIn = (list: unknown): StyleAttributes | undefined =>
    getAtPath(list, path) as StyleAttributes | undefined;
  return { ...attributesIn(styles), ...attributesIn(adaptiveStyles?.desktop) };
}

const CLEAR = /^(none|transparent|rgba\(.*,\s*0\))?$/;

export function hasBackground(node: WidgetNode, manifests: Manifests): boolean {
  const { background, backgroundColor, backgroundImage } = stylesOf(node, manifests);
  return [background, backgroundColor, backgroundImage].some((css) => !CLEAR.test(textOf(css)));
}
