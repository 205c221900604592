import type { Widget, WidgetNode } from '@claspo/common/document/types';
import { walkNodes } from '@claspo/common/document/walk';
import type { Manifests } from '@claspo/common/manifest/types';
import { own } from '@claspo/common/utils/objects';
import { indexTargets } from '../state/viewTargets';
import { locate, snapshot } from './locate';
import { writeProp } from './writeProp';

/** Changes the list of views, and keeps every prop that names one by position pointing at the same view. */
export function arrangeViews(draft: Widget, manifests: Manifests, change: (views: WidgetNode[]) => void): void {
  const before = snapshot(draft).document.views;
  change(draft.document.views);
  const after = snapshot(draft).document.views;

  for (const { node } of walkNodes(after)) {
    for (const { path, index } of indexTargets(node, manifests)) {
      const viewId = before[index]?.id;
      const moved = after.findIndex(({ id }) => id === viewId);
      if (!viewId || moved === index) continue;
      const drafted = locate(draft, node.id)?.node;
      if (!drafted) continue;
      const write = (at: string[], value: unknown): void => writeProp(drafted, own(manifests, node.name), at, value);
      write(path, moved < 0 ? null : moved);
      // With no target at all such a button would go to the next view; with a lost one, publishing reports it.
      if (moved < 0 && path[0] === 'handlers' && path.at(-1) === 'viewIndex') write(path.with(-1, 'viewId'), viewId);
    }
  }
}
