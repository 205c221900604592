import { clickActions } from '@claspo/common/document/actions';
import { resolveProps } from '@claspo/common/document/resolveProps';
import type { WidgetNode } from '@claspo/common/document/types';
import { walkNodes } from '@claspo/common/document/walk';
import type { Manifests } from '@claspo/common/manifest/types';
import { own } from '@claspo/common/utils/objects';
import { textOf } from '@popsmith/ui/textOf';

export interface IndexTarget {
  path: string[];
  index: number;
}

function* search(value: unknown, path: string[]): Generator<IndexTarget> {
  if (typeof value === 'number' && path.at(-1)?.startsWith('viewIndex')) yield { path, index: value };
  else if (value && typeof value === 'object')
    for (const [key, inner] of Object.entries(value)) yield* search(inner, [...path, key]);
}

/** The props that name a view by its position: all whose key starts with `viewIndex`, at any depth. */
export const indexTargets = (node: WidgetNode, manifests: Manifests): IndexTarget[] => [
  ...search(resolveProps(node, own(manifests, node.name)), []),
];

/** The nodes of other views that lead to this one. */
export function nodesLeadingTo(views: WidgetNode[], view: WidgetNode, manifests: Manifests): WidgetNode[] {
  // A stored action may give the view's id as a number.
  const leadsThere = (node: WidgetNode): boolean =>
    indexTargets(node, manifests).some(({ index }) => views[index] === view) ||
    clickActions(node.props ?? {}).some(({ params }) => textOf(params?.viewId) === textOf(view.id));
  return [...walkNodes(views.filter((other) => other !== view))].map(({ node }) => node).filter(leadsThere);
}
