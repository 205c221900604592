import type { Copy } from '../state/clip';
import type { Command } from '../state/types';
import { adopt } from './adopt';
import { arrangeViews } from './arrangeViews';

export const insertView = (copy: Copy, index: number): Command => ({
  name: 'insertView',
  apply(draft, manifests) {
    const view = adopt(draft, manifests, copy, []);
    arrangeViews(draft, manifests, (views) => views.splice(index, 0, view));
  },
});
