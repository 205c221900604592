import { dropTranslations } from '@claspo/common/i18n/changeTranslations';
import { isLocked } from '../state/locks';
import type { Command } from '../state/types';
import { arrangeViews } from './arrangeViews';
import { snapshot } from './locate';

/** The last view stays. */
export const removeView = (viewId: string): Command => ({
  name: 'removeView',
  apply(draft, manifests) {
    const before = snapshot(draft).document.views;
    const view = before.find(({ id }) => id === viewId);
    if (!view || before.length === 1 || isLocked(view, 'remove')) return;
    arrangeViews(draft, manifests, (views) => views.splice(before.indexOf(view), 1));
    dropTranslations(draft, view);
  },
});
