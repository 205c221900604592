import { resolveProps } from '../document/resolveProps';
import type { NodeProps, WidgetNode } from '../document/types';
import type { Manifest } from '../manifest/types';
import { contentPaths, errorKeyOf, errorPath, manifestTextPaths, PATTERN_MESSAGE } from './textPaths';

export interface NodePaths {
  /** With the manifest's defaults. */
  props: NodeProps;
  content: string[];
  /** One for each error key that the field, its manifest or a translation has its own wording for. */
  errors: string[];
}

/** Where a node has texts. `translated` are the paths that some translation of the node holds. */
export function nodePaths(node: WidgetNode, manifest: Manifest | undefined, translated: string[]): NodePaths {
  const props = resolveProps(node, manifest);
  const { validationErrors, patternMessage } = props.control?.validation ?? {};
  const keys = [
    ...Object.keys(validationErrors ?? {}),
    ...(patternMessage ? ['PATTERN'] : []),
    ...[...manifestTextPaths(manifest), ...(props.control ? translated : [])].flatMap((path) => errorKeyOf(path) ?? []),
  ];
  const pathOf = (key: string): string =>
    key === 'PATTERN' && patternMessage && !validationErrors?.PATTERN ? PATTERN_MESSAGE : errorPath(key);
  return {
    props,
    content: contentPaths(manifest, props),
    errors: [...new Set(keys)].filter((key) => !key.includes(',')).map(pathOf),
  };
}
