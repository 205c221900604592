import type { Build } from '@claspo/common/build/types';
import { fieldsOf } from '@claspo/common/document/fieldsOf';
import type { NodeProps, Widget } from '@claspo/common/document/types';
import { contentPaths } from '@claspo/common/i18n/textPaths';
import type { Manifest } from '@claspo/common/manifest/types';
import { mapValues } from '@claspo/common/utils/mapValues';
import { isRecord, own } from '@claspo/common/utils/objects';
import { isDeepStrictEqual } from 'node:util';

/** Props that the SDK acts on, and that have no say in whether a component makes its control. */
const SDK_PROPS = ['styles', 'adaptiveStyles', 'conditions', 'hiddenOn', 'control,name', 'control,validation'];

/** Whether the build's trial, which had the default props, speaks for a node with these. */
function isAsTried(props: NodeProps, manifest: Manifest): boolean {
  const free = new Set([...SDK_PROPS, ...contentPaths(manifest, props)]);
  const agree = (given: unknown, tried: unknown, path: string[]): boolean => {
    if (free.has(path.join())) return true;
    if (!isRecord(given)) return isDeepStrictEqual(given, tried);
    const defaults = isRecord(tried) ? tried : {};
    return Object.keys({ ...defaults, ...given }).every((key) => agree(given[key], defaults[key], [...path, key]));
  };
  return agree(props, manifest.props, []);
}

/**
 * The node ids of the fields that a lead may lack when they fail to appear: an author's own, unless essential.
 * The server has only the browser's word for that, so built-ins and dependable fields, which need no such allowance,
 * do not get it.
 */
export function fallibleFields(widget: Widget, { components }: Build): string[] {
  const manifests = mapValues(components, ({ manifest }) => manifest);
  return fieldsOf(widget, manifests).flatMap(({ node, props }) => {
    const component = own(components, node.name);
    if (!component || component.builtIn) return [];
    if (component.isDependable && isAsTried(props, component.manifest)) return [];
    const { componentType, essential = componentType === 'CONSENT' } = component.manifest;
    return essential ? [] : node.id;
  });
}
