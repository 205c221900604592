import type { Widget } from '@claspo/common/document/types';
import { walkNodes } from '@claspo/common/document/walk';
import type { Manifests } from '@claspo/common/manifest/types';
import { dependsOn, fieldPaths, mapConditionPaths, renamedPath } from '../state/fields';
import { locate, snapshot } from './locate';

/** Points conditions at a field's new name, unless another field still answers to the old one. */
export function followRename(draft: Widget, manifests: Manifests, oldPath: string, name: string): void {
  const { views } = snapshot(draft).document;
  if (fieldPaths(views, manifests).includes(oldPath)) return;
  for (const { node } of walkNodes(views)) {
    const props = dependsOn(node, [oldPath]) && locate(draft, node.id)?.node.props;
    if (!props) continue;
    props.conditions = mapConditionPaths(node.props?.conditions ?? [], (path) => renamedPath(path, oldPath, name));
  }
}
