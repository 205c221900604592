import type { WidgetNode } from '@claspo/common/document/types';
import type { Locks } from '../config';

/** A lock also holds the containers around its node, or deleting one would get past it. `edit` is the exception. */
export function isLocked(node: WidgetNode, ability: keyof Locks): boolean {
  if ((node.builder as Locks | undefined)?.[ability] === false) return true;
  return ability !== 'edit' && !!node.children?.some((child) => isLocked(child, ability));
}
