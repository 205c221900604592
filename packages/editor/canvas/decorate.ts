import type { WidgetNode } from '@claspo/common/document/types';
import { walkNodes } from '@claspo/common/document/walk';
import { own } from '@claspo/common/utils/objects';
import type { Canvas } from '@claspo/renderer/canvas/Canvas';
import { t } from '@popsmith/ui/i18n/t';
import { messageOf } from '@popsmith/ui/messageOf';
import { componentLabel } from '../state/labels';
import { placeOf } from '../state/nodeIndex';
import { isContainer } from '../state/slots';
import type { EditorState } from '../state/types';
import type { Frame } from './Frame';

const PLACEHOLDER_STYLE =
  'padding:12px;border:1.5px dashed #d9a04a;border-radius:8px;background:#fff4df;color:#6b3a00;font:13px/1.4 system-ui,sans-serif';

/** One with a background and a height of its own is a picture or a rule, which a hint would cover. */
function isDecoration(element: HTMLElement): boolean {
  const { backgroundImage, backgroundColor } = getComputedStyle(element);
  return (backgroundImage !== 'none' || backgroundColor !== 'rgba(0, 0, 0, 0)') && element.offsetHeight > 0;
}

/** An empty container or text has no size of its own, so it could be neither clicked nor dropped into. */
export function markEmpty(canvas: Canvas, view: WidgetNode, { manifests }: EditorState): void {
  const empty: HTMLElement[] = [];
  for (const { node } of walkNodes([view])) {
    const element = isContainer(node, manifests) && canvas.elementOf(node.id);
    if (element) element.removeAttribute('data-empty');
    if (element && !node.children?.length) empty.push(element);
    if (own(manifests, node.name)?.componentType === 'TEXT')
      canvas.elementOf(node.id)?.toggleAttribute('data-blank', node.props?.content?.text === '');
  }
  const hinted = empty.filter((element) => element.hasAttribute('data-view') || !isDecoration(element));
  for (const element of hinted) element.dataset.empty = t('Drop components here');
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
