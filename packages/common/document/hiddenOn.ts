import type { Manifests } from '../manifest/types';
import { own } from '../utils/objects';
import { resolveProps } from './resolveProps';
import type { Environment, WidgetNode } from './types';

export const ENVIRONMENTS: readonly Environment[] = ['desktop', 'mobile'];

/** The devices on which a node is not shown, given the node and those around it. */
export function hidingDevices(nodes: WidgetNode[], manifests: Manifests): Environment[] {
  const named = nodes.map((node) => resolveProps(node, own(manifests, node.name)).hiddenOn);
  return ENVIRONMENTS.filter((device) => named.includes(device));
}
