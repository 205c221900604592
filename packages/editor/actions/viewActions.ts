import type { WidgetNode } from '@claspo/common/document/types';
import { confirmDialog, promptDialog } from '@popsmith/ui/dialog';
import { t } from '@popsmith/ui/i18n/t';
import { toast } from '@popsmith/ui/toast';
import { html } from 'lit';
import { insertView } from '../commands/insertView';
import { moveView } from '../commands/moveView';
import { removeView } from '../commands/removeView';
import { renameView } from '../commands/renameView';
import { clipOf, copyOf, type Copy } from '../state/clip';
import { dependantsOf } from '../state/fields';
import { viewLabel } from '../state/labels';
import { newView } from '../state/newView';
import type { Store } from '../state/Store';
import { nodesLeadingTo } from '../state/viewTargets';
import { listOfNodes, mayChange } from './guards';

const viewsOf = ({ state }: Store): WidgetNode[] => state.widget.document.views;
const labelIn = (store: Store, view: WidgetNode): string => viewLabel(view, viewsOf(store).indexOf(view));

function insert(store: Store, copy: Copy, index: number): void {
  store.run(insertView(copy, index));
  store.openView(copy.node.id);
}

/** A new view looks like the one that is open. It has no label, so it goes by its place. */
export function addView(store: Store): void {
  const { state } = store;
  if (!mayChange(state)) return;
  insert(store, copyOf({ node: newView(state) }), viewsOf(store).length);
}

export function duplicateView(store: Store, view: WidgetNode): void {
  if (!mayChange(store.state, view, 'clone')) return;
  const label = t('{name} (copy)', { name: labelIn(store, view) });
  insert(store, copyOf(clipOf(store.state.widget, { ...view, label })), viewsOf(store).indexOf(view) + 1);
}

export function reorderView(store: Store, view: WidgetNode, to: number): void {
  if (mayChange(store.state)) store.run(moveView(view.id, to));
}

export async function askViewName(store: Store, view: WidgetNode): Promise<void> {
  const name = await promptDialog({
    title: t('Rename view'),
    label: t('View name'),
    value: labelIn(store, view),
    confirmLabel: t('Rename'),
    check: (value) => (value ? undefined : t('Enter a name')),
  });
  if (name) store.run(renameView(view.id, name));
}

export async function deleteView(store: Store, view: WidgetNode): Promise<void> {
  const { state } = store;
  const views = viewsOf(store);
  if (views.length === 1) return toast(t('A widget needs at least one view.'));
  if (!mayChange(state, view, 'remove')) return;
  const dependants = dependantsOf(views, { node: view, ancestors: [] }, state.manifests);
  const confirmed = await confirmDialog({
    title: t('Delete the view “{name}”?', { name: labelIn(store, view) }),
    message: html`<div class="stack">
      <p>${t('Everything in it is deleted too. Undo brings it back.')}</p>
      ${listOfNodes(t('These lead to it:'), nodesLeadingTo(views, view, state.manifests), state)}
      ${listOfNodes(t('These have conditions on its fields:'), dependants, state)}
    </div>`,
    confirmLabel: t('Delete'),
    danger: true,
  });
  if (confirmed) store.run(removeView(view.id));
}
