import type { Manifest, Manifests, ValueType } from '../manifest/types';
import { own } from '../utils/objects';
import { partsOf, type AnswerPart } from './answerParts';
import { resolveProps } from './resolveProps';
import type { NodeProps, Widget, WidgetNode } from './types';
import { walkNodes } from './walk';

export interface Field {
  node: WidgetNode;
  ancestors: WidgetNode[];
  props: NodeProps;
  /** The key in the submitted data, or in its list's row. */
  name: string;
  /** As conditions write it: `name`, or `list.*.name`. */
  path: string;
  valueType: ValueType;
  /** For an answer of several parts. */
  parts?: AnswerPart[];
  partSeparator?: string;
}

/** Nothing for a node that is not a field. A field with no name of its own goes by its node's id. */
export function fieldName(node: WidgetNode, props: NodeProps, manifest: Manifest | undefined): string | undefined {
  const name = props.control?.name;
  if (name && typeof name === 'string') return name;
  const isField = manifest?.valueType || manifest?.componentType === 'INPUT';
  return isField ? node.id : undefined;
}

/** Every field, in document order. */
export function fieldsOf(widget: Pick<Widget, 'document'>, manifests: Manifests): Field[] {
  const fields: Field[] = [];
  const listPaths = new Map<WidgetNode, string>();
  for (const { node, ancestors } of walkNodes(widget.document.views)) {
    const manifest = own(manifests, node.name);
    const props = resolveProps(node, manifest);
    const name = fieldName(node, props, manifest);
    if (!name) continue;
    const list = ancestors.findLast((ancestor) => listPaths.has(ancestor));
    const path = list ? `${listPaths.get(list)}.*.${name}` : name;
    const valueType = manifest?.valueType ?? 'any';
    if (valueType === 'list') listPaths.set(node, path);
    const parts = partsOf(props, manifest);
    const structure = parts && { parts, partSeparator: manifest?.partSeparator };
    fields.push({ node, ancestors, props, name, path, valueType, ...structure });
  }
  return fields;
}
