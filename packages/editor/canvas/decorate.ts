import type { WidgetNode } from '@claspo/common/document/types';
import { walkNodes } from '@claspo/common/document/walk';
import { setAttributes } from '@claspo/common/dom/h';
import { own } from '@claspo/common/utils/objects';
import type { Canvas } from '@claspo/renderer/canvas/Canvas';
import { t } from '../i18n/t';
import { componentLabel } from '../state/labels';
import { placeOf } from '../state/nodeIndex';
import { isContainer } from '../state/slots';
import type { EditorState } from '../state/types';
import { messageOf } from '../ui/messageOf';
import type { Frame } from './Frame';

const PLACEHOLDER_STYLE =
  'padding:12px;border:1.5px dashed #d9a04a;border-radius:8px;background:#fff4df;color:#6b3a00;font:13px/1.4 system-ui,sans-serif';

/** An empty container has no size of its own, so nothing could be dropped in it. */
export function markEmptyContainers(canvas: Canvas, view: WidgetNode, { manifests }: EditorState): void {
  for (const { node } of walkNodes([view])) {
    const element = isContainer(node, manifests) && canvas.elementOf(node.id);
    if (element) setAttributes(element, { 'data-empty': !node.children?.length && t('Drop components here') });
  }
}

/** Says, in its place, why a component is not shown. */
export function showFailures(canvas: Canvas, frame: Frame, { widget, manifests, catalog }: EditorState): void {
  for (const [nodeId, thrown] of canvas.failures) {
    const element = canvas.elementOf(nodeId);
    const node = placeOf(widget, nodeId)?.node;
    const root = element?.shadowRoot ?? element;
    if (!node || !root || [...root.children].some((child) => child.hasAttribute('data-placeholder'))) continue;

    const error = frame.loadError(node.name, catalog) ?? thrown;
    const placeholder = frame.document.createElement('div');
    placeholder.dataset.placeholder = '';
    placeholder.style.cssText = PLACEHOLDER_STYLE;
    placeholder.textContent = own(manifests, node.name)
      ? t('{name} could not be shown: {reason}. Its settings are kept.', {
          name: componentLabel(node.name, manifests),
          reason: messageOf(error),
        })
      : t('The component {name} is missing from this build. Its settings are kept.', { name: node.name });
    root.prepend(placeholder);
  }
}
