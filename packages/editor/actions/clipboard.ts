import { announce } from '@popsmith/ui/announce';
import { t } from '@popsmith/ui/i18n/t';
import { toast } from '@popsmith/ui/toast';
import { settleIn } from '../paste/settleIn';
import { readStored, writeStored } from '../state/browserStorage';
import { clipOfAll, copyOf, type Clip } from '../state/clip';
import { isLocked } from '../state/locks';
import type { Store } from '../state/Store';
import { labelOfAll, mayChange, mayChangeAll } from './guards';
import { add, deleteSelection, selectedNodes } from './nodeActions';

/** Storage reaches other tabs and widgets, and unlike the system's clipboard a menu may read it without asking. */
const KEY = 'popsmith.clipboard';
let unstored: Clip | undefined;

export function readClipboard(): Clip | undefined {
  const clip = unstored ?? readStored<Clip>('localStorage', KEY);
  return clip?.node?.name ? clip : undefined;
}

export function copySelection(store: Store): boolean {
  const { state, widgetId } = store;
  const { views, shared } = state.widget.document;
  const nodes = selectedNodes(store);
  if (!nodes.length || nodes.some((node) => isLocked(node, 'clone') && !mayChange(state, node, 'clone'))) return false;
  const viewIds = views.map(({ id }) => id);
  const source = { widgetId, viewIds, viewIndex: viewIds.indexOf(state.viewId), shared };
  const clip = { ...clipOfAll(state.widget, nodes), source };
  unstored = writeStored('localStorage', KEY, clip) ? undefined : clip;
  announce(t('{name} copied', { name: labelOfAll(nodes, state) }));
  return true;
}

export async function cutSelection(store: Store): Promise<void> {
  if (mayChangeAll(store.state, selectedNodes(store), 'remove') && copySelection(store)) await deleteSelection(store);
}

export function paste(store: Store): void {
  const clip = readClipboard();
  if (!clip) return;
  const { widget } = store.state;
  const copy = copyOf(clip);
  const lostAction = settleIn(copy, store);
  add(store, copy);
  if (lostAction && store.state.widget !== widget)
    toast(t('What you pasted led to a view that is not in this widget. Choose what a click does now.'));
}
