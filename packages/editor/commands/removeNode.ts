import { dropTranslations } from '@claspo/common/i18n/changeTranslations';
import { isLocked } from '../state/locks';
import { placeOf } from '../state/nodeIndex';
import type { Command } from '../state/types';
import { locate, snapshot } from './locate';

/** Conditions that read its fields stay as they are: publishing refuses them, which dropping them quietly would hide. */
export const removeNode = (nodeId: string): Command => ({
  name: 'removeNode',
  apply(draft) {
    const place = placeOf(snapshot(draft), nodeId);
    if (!place?.ancestors.length || isLocked(place.node, 'remove')) return;
    const location = locate(draft, nodeId);
    location?.siblings.splice(location.index, 1);
    dropTranslations(draft, place.node);
  },
});
