import type { Build } from '@claspo/common/build/types';
import { fieldsOf } from '@claspo/common/document/fieldsOf';
import type { Widget } from '@claspo/common/document/types';
import { mapValues } from '@claspo/common/utils/mapValues';
import { own } from '@claspo/common/utils/objects';

/**
 * The node ids of the fields that a lead may lack when they fail to appear: an author's own, unless essential.
 * The server has only the browser's word for that, so built-ins, which need no such allowance, do not get it.
 */
export function fallibleFields(widget: Widget, { components }: Build): string[] {
  const manifests = mapValues(components, ({ manifest }) => manifest);
  return fieldsOf(widget, manifests).flatMap(({ node }) => {
    const component = own(components, node.name);
    if (!component || component.builtIn) return [];
    const { componentType, essential = componentType === 'CONSENT' } = component.manifest;
    return essential ? [] : node.id;
  });
}
