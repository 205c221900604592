import type { PathLike } from '@claspo/common/document/propPath';
import { setTranslation } from '@claspo/common/i18n/changeTranslations';
import { own } from '@claspo/common/utils/objects';
import { nameOf, fieldPath } from '../state/fields';
import { isLocked } from '../state/locks';
import { placeOf } from '../state/nodeIndex';
import type { Command } from '../state/types';
import { followRename } from './followRename';
import { locate, snapshot } from './locate';
import { writeProp } from './writeProp';

/**
 * Makes the node's resolved props hold `value` at `path`; undefined leaves nothing there. In a language other
 * than the widget's own only texts are taken, as translations.
 */
export const setProp = (nodeId: string, path: PathLike, value: unknown, language?: string): Command => ({
  name: 'setProp',
  apply(draft, manifests) {
    const before = placeOf(snapshot(draft), nodeId);
    const node = locate(draft, nodeId)?.node;
    if (!before || !node || isLocked(before.node, 'edit')) return;
    if (language && language != draft.language) {
      if (typeof value == 'string' || value == null)
        setTranslation(draft, { nodeId, path, language, text: value ?? undefined }, manifests);
      return;
    }

    writeProp(node, own(manifests, node.name), path, value);
    const oldPath = fieldPath(before, manifests);
    const name = nameOf(snapshot(node), manifests);
    if (oldPath && name && name != nameOf(before.node, manifests)) followRename(draft, manifests, oldPath, name);
  },
});
