import { walkNodes } from '@claspo/common/document/walk';
import { own } from '@claspo/common/utils/objects';
import { nodesIn, type Copy } from '../state/clip';
import type { Store } from '../state/Store';
import { retargetForeign, retargetOwn } from './retarget';
import { dressButton, retheme } from './retheme';

/** Fits a copy from the clipboard to this widget's views and theme, in place. Answers whether an action had to go. */
export function settleIn(copy: Copy, { state, widgetId }: Store): boolean {
  const { source } = copy;
  if (!source) return false;
  const nodes = [...walkNodes(nodesIn(copy))].map(({ node }) => node);
  if (source.widgetId === widgetId) {
    for (const node of nodes) retargetOwn(node, source, state);
    return false;
  }

  for (const node of nodes) retheme(node, source.shared, state.widget.document.shared);
  // A button inside a pasted container was coloured for that container's background.
  const buttons = nodesIn(copy).filter(({ name }) => own(state.manifests, name)?.componentType === 'BUTTON');
  for (const button of buttons) dressButton(button, state);
  return nodes.filter((node) => retargetForeign(node, source, state)).length > 0;
}
