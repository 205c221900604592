import type { Command } from '../state/types';

export const renameView = (viewId: string, label: string): Command => ({
  name: 'renameView',
  apply(draft) {
    const view = draft.document.views.find(({ id }) => id === viewId);
    if (view && label.trim()) view.label = label.trim();
  },
});
