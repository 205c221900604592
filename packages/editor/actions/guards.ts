import type { WidgetNode } from '@claspo/common/document/types';
import { t } from '@popsmith/ui/i18n/t';
import { toast } from '@popsmith/ui/toast';
import { html } from 'lit';
import type { Locks } from '../config';
import { componentLabel, nodeLabel } from '../state/labels';
import { isLocked } from '../state/locks';
import type { EditorState } from '../state/types';

export const isTranslating = ({ language, widget }: EditorState): boolean => language !== widget.language;

/** Whether the design may be changed now. If not, a toast tells the marketer why. */
export function mayChange(state: EditorState, node?: WidgetNode, ability?: keyof Locks): boolean {
  if (isTranslating(state)) {
    toast(t('You are editing a translation. Switch to the main language to change the design.'));
    return false;
  }
  if (node && ability && isLocked(node, ability)) {
    toast(t('{name} is locked, or holds something that is.', { name: componentLabel(node.name, state.manifests) }));
    return false;
  }
  return true;
}

export const mayChangeAll = (state: EditorState, nodes: WidgetNode[], ability: keyof Locks): boolean =>
  nodes.every((node) => mayChange(state, node, ability));

/** One node by its label, and several by their number. */
export const labelOfAll = (nodes: WidgetNode[], { manifests }: EditorState): string =>
  nodes[0] && nodes.length === 1
    ? nodeLabel(nodes[0], manifests)
    : t('{count} component|{count} components', { count: nodes.length });

/** A sentence and the nodes that it is about, for a dialog. Nothing when there are none. */
export const listOfNodes = (intro: string, nodes: WidgetNode[], { manifests }: EditorState): unknown =>
  nodes.length
    ? html`<p>${intro}</p>
        <ul>
          ${nodes.map((node) => html`<li>${nodeLabel(node, manifests)}</li>`)}
        </ul>`
    : '';
