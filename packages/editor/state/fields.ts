import type { Condition } from '@claspo/common/conditions/types';
import { conditionPaths } from '@claspo/common/conditions/leaves';
import { fieldName } from '@claspo/common/document/fieldsOf';
import { resolveProps } from '@claspo/common/document/resolveProps';
import type { WidgetNode } from '@claspo/common/document/types';
import { walkNodes, type PlacedNode } from '@claspo/common/document/walk';
import type { Manifests } from '@claspo/common/manifest/types';
import { own } from '@claspo/common/utils/objects';

/** The key under which a node submits; undefined for one that is no field. */
export function nameOf(node: WidgetNode, manifests: Manifests): string | undefined {
  const manifest = own(manifests, node.name);
  return fieldName(node, resolveProps(node, manifest), manifest);
}

/** What conditions call a field: `name`, or `list.*.name`. */
export function fieldPath({ node, ancestors }: PlacedNode, manifests: Manifests): string | undefined {
  const name = nameOf(node, manifests);
  const lists = ancestors.filter((ancestor) => own(manifests, ancestor.name)?.valueType == 'list');
  return name && [...lists.map((list) => nameOf(list, manifests)), name].join('.*.');
}

export const fieldPaths = (nodes: WidgetNode[], manifests: Manifests, ancestors: WidgetNode[] = []): string[] =>
  [...walkNodes(nodes, ancestors)].flatMap((placed) => fieldPath(placed, manifests) ?? []);

/** Whether a condition's path reads `field`, or something inside it. */
export const refersTo = (path: string, field: string): boolean =>
  `${path.replace(/\.\d+\./g, '.*.')}.*.`.startsWith(`${field}.*.`);

/** The same conditions, with each comparison's path passed through `change`. */
export const mapConditionPaths = (conditions: Condition[], change: (path: string) => string): Condition[] =>
  conditions.map((condition) => {
    if (Array.isArray(condition)) return [change(condition[0]), ...condition.slice(1)] as Condition;
    if (typeof condition == 'string') return condition;
    return 'or' in condition
      ? { or: mapConditionPaths(condition.or, change) }
      : { and: mapConditionPaths(condition.and, change) };
  });

export const dependsOn = ({ props }: WidgetNode, fields: string[]): boolean =>
  conditionPaths(props?.conditions).some((path) => fields.some((field) => refersTo(path, field)));

/** `path` as it reads once `field` has the last name `name`. */
export function renamedPath(path: string, field: string, name: string): string {
  if (!refersTo(path, field)) return path;
  const parts = path.split(/(\.(?:\*|\d+)\.)/);
  parts[(field.split('.*.').length - 1) * 2] = name;
  return parts.join('');
}

/** The nodes outside `target` whose conditions read a field that would go with it. */
export function dependantsOf(views: WidgetNode[], target: PlacedNode, manifests: Manifests): WidgetNode[] {
  const others = [...walkNodes(views)].filter(({ node, ancestors }) => ![...ancestors, node].includes(target.node));
  const staying = new Set(others.map((placed) => fieldPath(placed, manifests)));
  const going = fieldPaths([target.node], manifests, target.ancestors).filter((path) => !staying.has(path));
  return others.map(({ node }) => node).filter((node) => dependsOn(node, going));
}
