import type { Widget, WidgetNode } from '@claspo/common/document/types';
import { walkNodes } from '@claspo/common/document/walk';
import { copyTranslations } from '@claspo/common/i18n/changeTranslations';
import type { Manifests } from '@claspo/common/manifest/types';
import type { Copy } from '../state/clip';
import { clone } from '../state/clone';
import { dependsOn, fieldPath, fieldPaths, freeName, mapComparisons, nameOf, repointed } from '../state/fields';
import { snapshot } from './locate';

/**
 * Readies a copy for its place in the widget: its fields get names that no other has, its conditions follow them,
 * and its translations come along.
 */
export function adopt(draft: Widget, manifests: Manifests, copy: Copy, ancestors: WidgetNode[]): WidgetNode {
  const root = clone(copy.node);
  const inside = [...walkNodes([root], ancestors)];
  const taken = new Set(fieldPaths(snapshot(draft).document.views, manifests));

  for (const placed of inside) {
    const path = fieldPath(placed, manifests);
    const name = nameOf(placed.node, manifests);
    if (!path || !name) continue;
    const list = path.slice(0, -name.length);
    const unique = freeName(name, (candidate) => taken.has(list + candidate));
    taken.add(list + unique);
    // Stored even when it is the default, so that a change to the manifest cannot move the answers to another key.
    placed.node.props ??= {};
    placed.node.props.control ??= {};
    placed.node.props.control.name = unique;
    if (unique === name) continue;
    for (const { node } of inside) {
      if (!node.props?.conditions || !dependsOn(node, [path])) continue;
      node.props.conditions = mapComparisons(node.props.conditions, (read) => repointed(read, path, list + unique));
    }
  }
  if (copy.newIds) copyTranslations(draft, copy.newIds, copy.translations);
  return root;
}
