import type { Widget } from '@claspo/common/document/types';
import type { Command } from '../state/types';

/** Brings in another version whole, as a step that can be undone. */
export const replaceWidget = (widget: Widget): Command => ({
  name: 'replaceWidget',
  apply(draft) {
    for (const key of Object.keys(draft)) if (!(key in widget)) Reflect.deleteProperty(draft, key);
    Object.assign(draft, widget);
  },
});
