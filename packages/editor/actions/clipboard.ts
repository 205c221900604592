import { announce } from '@popsmith/ui/announce';
import { t } from '@popsmith/ui/i18n/t';
import { readStored, writeStored } from '../state/browserStorage';
import { clipOf, copyOf, type Clip } from '../state/clip';
import { nodeLabel } from '../state/labels';
import { isLocked } from '../state/locks';
import type { Store } from '../state/Store';
import { mayChange } from './guards';
import { add, deleteSelection, selection } from './nodeActions';

/** Storage reaches other tabs and widgets, and unlike the system's clipboard a menu may read it without asking. */
const KEY = 'popsmith.clipboard';
let unstored: Clip | undefined;

export function readClipboard(): Clip | undefined {
  const clip = unstored ?? readStored<Clip>('localStorage', KEY);
  return clip?.node?.name ? clip : undefined;
}

export function copySelection(store: Store): boolean {
  const { state } = store;
  const node = selection(store)?.node;
  if (!node || (isLocked(node, 'clone') && !mayChange(state, node, 'clone'))) return false;
  const clip = clipOf(state.widget, node);
  unstored = writeStored('localStorage', KEY, clip) ? undefined : clip;
  announce(t('{name} copied', { name: nodeLabel(node, state.manifests) }));
  return true;
}

export async function cutSelection(store: Store): Promise<void> {
  if (mayChange(store.state, selection(store)?.node, 'remove') && copySelection(store)) await deleteSelection(store);
}

export function paste(store: Store): void {
  const clip = readClipboard();
  if (clip) add(store, copyOf(clip));
}
