import type { WidgetNode } from '@claspo/common/document/types';
import { walkNodes } from '@claspo/common/document/walk';
import type { Manifests } from '@claspo/common/manifest/types';
import { own } from '@claspo/common/utils/objects';
import { textOf } from '@popsmith/ui/textOf';
import { COLUMN, CONTAINER } from './columns';
import { hasBackground } from './stylesOf';

/** An image, or a box that holds nothing but its background or images. */
export function isPicture(node: WidgetNode, manifests: Manifests): boolean {
  if (own(manifests, node.name)?.componentType === 'IMAGE') return true;
  if (node.name !== CONTAINER && node.name !== COLUMN) return false;
  const { children = [] } = node;
  return children.length ? children.every((child) => isPicture(child, manifests)) : hasBackground(node, manifests);
}

export const nodesOfType = (root: WidgetNode, type: string, manifests: Manifests): WidgetNode[] =>
  [...walkNodes([root])].map(({ node }) => node).filter(({ name }) => own(manifests, name)?.componentType === type);

/** The text that heads a view: the first that is marked as a heading, or else the first of all. */
export function headingOf(view: WidgetNode, manifests: Manifests): WidgetNode | undefined {
  const texts = nodesOfType(view, 'TEXT', manifests);
  const isMarked = ({ props }: WidgetNode): boolean =>
    /^h\d$/.test(textOf(props?.content?.tag)) || /cl-text-class-h\d/.test(JSON.stringify(props ?? {}));
  return texts.find(isMarked) ?? texts[0];
}
