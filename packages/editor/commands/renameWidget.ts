import type { Command } from '../state/types';

export const renameWidget = (name: string): Command => ({
  name: 'renameWidget',
  apply(draft) {
    if (name.trim()) draft.name = name.trim();
  },
});
