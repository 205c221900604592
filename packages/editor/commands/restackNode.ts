import { getAtPath } from '@claspo/common/document/propPath';
import { resolveProps } from '@claspo/common/document/resolveProps';
import type { Environment, StyleAttributes, WidgetNode } from '@claspo/common/document/types';
import { own } from '@claspo/common/utils/objects';
import { isLocked } from '../state/locks';
import { placeOf } from '../state/nodeIndex';
import type { Command } from '../state/types';
import { snapshot } from './locate';
import { setProp } from './setProp';

/** Puts a node above or below the siblings that it overlaps. The order of reading stays. */
export const restackNode = (nodeId: string, to: 'front' | 'back', environment: Environment): Command => ({
  name: 'restackNode',
  apply(draft, manifests) {
    const place = placeOf(snapshot(draft), nodeId);
    const others = place?.ancestors.at(-1)?.children?.filter(({ id }) => id !== nodeId);
    if (!place || !others?.length || isLocked(place.node, 'move')) return;

    const host = ['[element=host]', 'styleAttributes'];
    const stylesOf = (node: WidgetNode): StyleAttributes => {
      const { styles, adaptiveStyles } = resolveProps(node, own(manifests, node.name));
      const lists = [styles, adaptiveStyles?.[environment] ?? adaptiveStyles?.desktop];
      return Object.assign({}, ...lists.map((list) => getAtPath(list, host))) as StyleAttributes;
    };
    const levelOf = (node: WidgetNode): number => Number(stylesOf(node).zIndex) || 0;
    const setLevel = (node: WidgetNode, level: number): void => {
      const path = ['adaptiveStyles', environment, ...host];
      setProp(node.id, [...path, 'zIndex'], level).apply(draft, manifests);
      if (!stylesOf(node).position) setProp(node.id, [...path, 'position'], 'relative').apply(draft, manifests);
    };

    const levels = others.map(levelOf);
    if (to === 'front') return setLevel(place.node, Math.max(...levels) + 1);
    // Below zero it would vanish behind its container's background, so the others rise instead.
    setLevel(place.node, 0);
    const rise = 1 - Math.min(...levels);
    if (rise > 0) for (const other of others) setLevel(other, levelOf(other) + rise);
  },
});
