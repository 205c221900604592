import { applyDifferences, entriesOf, findDifferences } from '@claspo/common/document/mobileStyles';
import { setAtPath } from '@claspo/common/document/propPath';
import { resolveProps } from '@claspo/common/document/resolveProps';
import { own } from '@claspo/common/utils/objects';
import { isLocked } from '../state/locks';
import type { Command } from '../state/types';
import { locate, snapshot } from './locate';
import { mobileDifferences, storeDifferences } from './writeMobileStyle';

/** Lets the styles at these paths of the mobile list follow desktop again, or all of them. */
export const followDesktop = (nodeId: string, paths?: string[][]): Command => ({
  name: 'followDesktop',
  apply(draft, manifests) {
    const node = locate(draft, nodeId)?.node;
    if (!node || isLocked(node, 'edit')) return;
    const manifest = own(manifests, node.name);
    const kept = paths ? mobileDifferences(node, manifest) : [];
    for (const path of paths ?? []) setAtPath(kept, path, undefined);
    // Comparing again drops the entries that are now empty.
    const desktop = entriesOf(resolveProps(snapshot(node), manifest).adaptiveStyles?.desktop);
    storeDifferences(node, manifest, findDifferences(desktop, applyDifferences(desktop, kept), kept));
  },
});
