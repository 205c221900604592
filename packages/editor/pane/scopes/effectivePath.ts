import { getAtPath } from '@claspo/common/document/propPath';
import { overlaps } from '@claspo/common/document/styleKeys';
import type { Environment, NodeProps } from '@claspo/common/document/types';
import { isRecord } from '@claspo/common/utils/objects';

/**
 * `adaptiveStyles` go over `styles`. Where they hold the style that a control addresses in `styles`, as imported
 * widgets do, only a change made there would be seen.
 */
export function effectivePath(props: NodeProps, environment: Environment, path: readonly string[]): string[] {
  const [list, entry = '', attributesKey = '', key, ...deeper] = path;
  if (list !== 'styles' || !key || deeper.length > 0 || !/^style|StyleAttributes$/.test(attributesKey))
    return [...path];
  const adaptive = ['adaptiveStyles', environment, entry, attributesKey];
  const attributes = getAtPath(props, adaptive);
  const isHeld =
    isRecord(attributes) && Object.entries(attributes).some(([held, value]) => value != null && overlaps(held, key));
  return isHeld ? [...adaptive, key] : [...path];
}
