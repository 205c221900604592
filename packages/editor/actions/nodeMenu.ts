import { resolveControls } from '@claspo/common/manifest/resolveModel';
import { own } from '@claspo/common/utils/objects';
import { t } from '@popsmith/ui/i18n/t';
import { keyName } from '@popsmith/ui/keyName';
import { openMenu, type MenuItem } from '@popsmith/ui/menu';
import {
  ArrowDown,
  ArrowUp,
  BringToFront,
  ClipboardPaste,
  Copy,
  CopyPlus,
  CornerLeftUp,
  Scissors,
  SendToBack,
  Trash2,
} from 'lucide';
import { restackNode } from '../commands/restackNode';
import type { Locks } from '../config';
import type { Point } from '../drag/geometry';
import { componentLabel } from '../state/labels';
import { displayOf } from '../state/displayConditions';
import { isLocked } from '../state/locks';
import { neighbourSlot } from '../state/slots';
import type { Store } from '../state/Store';
import { copySelection, cutSelection, paste, readClipboard } from './clipboard';
import { isTranslating, labelOfAll } from './guards';
import {
  deleteSelection,
  duplicateSelection,
  nudgeSelection,
  selectedNodes,
  selection,
  selectParent,
} from './nodeActions';

const WITHOUT_MODEL = ['COMPONENT_OPERATIONS', 'FOCUS_PARENT_COMPONENT'];

/** The selection's context menu, as its manifest's `contextMenuModel` describes it. */
export function openNodeMenu(store: Store, at: Point | Element): void {
  const place = selection(store);
  if (!place) return;
  const { state } = store;
  const { node } = place;
  const isView = !place.ancestors.length;
  const nodes = selectedNodes(store);
  const hasLock = (ability: keyof Locks): boolean => nodes.some((selected) => isLocked(selected, ability));
  const cannot = (ability: keyof Locks): boolean => isTranslating(state) || hasLock(ability);
  const stuck = (step: 1 | -1): boolean =>
    cannot('move') || !neighbourSlot(state, (nodes.at(step > 0 ? -1 : 0) ?? node).id, step, nodes);
  const restack = (to: 'front' | 'back'): Pick<MenuItem, 'disabled' | 'run'> => ({
    disabled: isView || cannot('move') || cannot('edit'),
    run: () => store.run(restackNode(node.id, to, state.environment)),
  });

  const groups: Record<string, MenuItem[][]> = {
    COMPONENT_OPERATIONS: [
      [
        {
          label: t('Copy'),
          icon: Copy,
          shortcut: keyName('Mod+C'),
          disabled: hasLock('clone'),
          run: () => copySelection(store),
        },
        {
          label: t('Cut'),
          icon: Scissors,
          shortcut: keyName('Mod+X'),
          disabled: isView || cannot('clone') || cannot('remove'),
          run: () => cutSelection(store),
        },
        {
          label: t('Paste'),
          icon: ClipboardPaste,
          shortcut: keyName('Mod+V'),
          disabled: isTranslating(state) || !readClipboard(),
          run: () => paste(store),
        },
        {
          label: t('Duplicate'),
          icon: CopyPlus,
          shortcut: keyName('Mod+D'),
          disabled: cannot('clone'),
          run: () => duplicateSelection(store),
        },
        {
          label: t('Delete'),
          icon: Trash2,
          shortcut: 'Del',
          danger: true,
          disabled: cannot('remove'),
          run: () => deleteSelection(store),
        },
      ],
      [
        {
          label: t('Move up'),
          icon: ArrowUp,
          shortcut: keyName('Alt+↑'),
          disabled: stuck(-1),
          run: () => nudgeSelection(store, -1),
        },
        {
          label: t('Move down'),
          icon: ArrowDown,
          shortcut: keyName('Alt+↓'),
          disabled: stuck(1),
          run: () => nudgeSelection(store, 1),
        },
      ],
    ],
    BRING_BACK_FORWARD: [
      [
        { label: t('Bring to front'), icon: BringToFront, ...restack('front') },
        { label: t('Send to back'), icon: SendToBack, ...restack('back') },
      ],
    ],
    FOCUS_PARENT_COMPONENT: [
      [
        {
          label: t('Select parent'),
          icon: CornerLeftUp,
          shortcut: 'Esc',
          disabled: isView,
          run: () => selectParent(store),
        },
      ],
    ],
  };

  const model = nodes.length > 1 ? undefined : own(state.manifests, node.name)?.contextMenuModel;
  const names = model
    ? resolveControls(model, state.environment)
        .filter((control) => displayOf(state, state.selectedId, control).isShown)
        .map(({ name }) => name)
    : WITHOUT_MODEL;
  const items = [...new Set(names)].flatMap((name) => own(groups, name) ?? []);
  const label = nodes.length > 1 ? labelOfAll(nodes, state) : componentLabel(node.name, state.manifests);
  if (items.length) openMenu(label, items, at);
}
