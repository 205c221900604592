import { conditionPaths } from '@claspo/common/conditions/leaves';
import type { Comparison, Condition } from '@claspo/common/conditions/types';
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

/** What the paths of fields start with below these ancestors: nothing, or such as `guests.*.`. */
export const listPrefix = (ancestors: WidgetNode[], manifests: Manifests): string =>
  ancestors
    .filter((ancestor) => own(manifests, ancestor.name)?.valueType === 'list')
    .map((list) => `${nameOf(list, manifests)}.*.`)
    .join('');

/** What conditions call a field: `name`, or `list.*.name`. */
export function fieldPath({ node, ancestors }: PlacedNode, manifests: Manifests): string | undefined {
  const name = nameOf(node, manifests);
  return name && listPrefix(ancestors, manifests) + name;
}

export const fieldPaths = (nodes: WidgetNode[], manifests: Manifests, ancestors: WidgetNode[] = []): string[] =>
  [...walkNodes(nodes, ancestors)].flatMap((placed) => fieldPath(placed, manifests) ?? []);

/** Whether a condition's path reads `field`, one of its parts, or something in its rows. */
export function refersTo(path: string, field: string): boolean {
  const general = path.replace(/\.\d+\./g, '.*.');
  return `${general}.*.`.startsWith(`${field}.*.`) || general.replace(/\.[^.]+$/, '') === field;
}

/** The same conditions, with each comparison passed through `change`. */
export const mapComparisons = (conditions: Condition[], change: (comparison: Comparison) => Comparison): Condition[] =>
  conditions.map((condition) => {
    if (Array.isArray(condition)) return change(condition);
    if (typeof condition === 'string') return condition;
    return 'or' in condition
      ? { or: mapComparisons(condition.or, change) }
      : { and: mapComparisons(condition.and, change) };
  });

export const dependsOn = ({ props }: WidgetNode, fields: string[]): boolean =>
  conditionPaths(props?.conditions).some((path) => fields.some((field) => refersTo(path, field)));

/** A comparison as it reads once the field `from` is at `to`. Row numbers stay for the lists that it has not left. */
export function repointed(comparison: Comparison, from: string, to: string): Comparison {
  const [path, ...rest] = comparison;
  if (!refersTo(path, from)) return comparison;
  const parts = path.split(/(\.(?:\*|\d+)\.)/);
  const [before, after] = [from.split('.*.'), to.split('.*.')];
  const staysIn = (depth: number): boolean =>
    depth < before.length && before.slice(0, depth).every((list, at) => list === after[at]);
  // `parts` alternates between names and the row markers that separate them.
  const rowBefore = (depth: number): string | undefined => (staysIn(depth) ? parts[depth * 2 - 1] : '.*.');
  const field = after.map((name, depth) => (depth ? `${rowBefore(depth)}${name}` : name));
  const answerPart = parts[before.length * 2 - 2]?.slice(before.at(-1)?.length) ?? '';
  return [[...field, answerPart, ...parts.slice(before.length * 2 - 1)].join(''), ...rest] as Comparison;
}

export function freeName(name: string, isTaken: (name: string) => boolean): string {
  const stem = name.replace(/_\d+$/, '');
  let free = name;
  for (let number = 2; isTaken(free); number++) free = `${stem}_${number}`;
  return free;
}

/** The nodes outside `target` whose conditions read a field that would go with it. */
export function dependantsOf(
  views: WidgetNode[],
  target: PlacedNode | PlacedNode[],
  manifests: Manifests,
): WidgetNode[] {
  const targets = [target].flat();
  const goes = (node: WidgetNode): boolean => targets.some((placed) => placed.node === node);
  const others = [...walkNodes(views)].filter(({ node, ancestors }) => ![...ancestors, node].some(goes));
  const staying = new Set(others.map((placed) => fieldPath(placed, manifests)));
  const going = targets
    .flatMap(({ node, ancestors }) => fieldPaths([node], manifests, ancestors))
    .filter((path) => !staying.has(path));
  return others.map(({ node }) => node).filter((node) => dependsOn(node, going));
}
