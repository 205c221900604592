import type { PathLike } from '@claspo/common/document/propPath';
import { setTranslation } from '@claspo/common/i18n/changeTranslations';
import { own } from '@claspo/common/utils/objects';
import { fieldPath } from '../state/fields';
import { isLocked } from '../state/locks';
import { placeOf } from '../state/nodeIndex';
import type { Command } from '../state/types';
import { followOptions, followPath } from './followField';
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
    if (language && language !== draft.language) {
      if (typeof value === 'string' || value == null)
        setTranslation(draft, { nodeId, path, language, text: value ?? undefined }, manifests);
      return;
    }

    writeProp(node, own(manifests, node.name), path, value);
    const [from, to] = [before.node, snapshot(node)].map((version) =>
      fieldPath({ ...before, node: version }, manifests),
    );
    if (from && to) followPath(draft, manifests, from, to);
    if (from) followOptions(draft, manifests, before, node);
  },
});
