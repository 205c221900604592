import type { Command } from '../state/types';
import { arrangeViews } from './arrangeViews';

/** `to` is the index that the view has afterwards. */
export const moveView = (viewId: string, to: number): Command => ({
  name: 'moveView',
  apply(draft, manifests) {
    const from = draft.document.views.findIndex(({ id }) => id === viewId);
    if (from < 0 || from === to || !draft.document.views[to]) return;
    arrangeViews(draft, manifests, (views) => views.splice(to, 0, ...views.splice(from, 1)));
  },
});
