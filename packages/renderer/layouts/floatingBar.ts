import { adoptStyles } from '@claspo/common/dom/adoptStyles';
import type { LiveWidget } from '../widget/LiveWidget';
import type { Card } from './createCard';
import { createFloating } from './createFloating';
import styles from './floatingBar.css';
import type { Frame, LayoutContext } from './types';

export function floatingBar(widget: LiveWidget, context: LayoutContext): Frame & Card {
  const position = context.display.position?.startsWith('bottom') ? 'bottom' : 'top';
  const bar = createFloating(widget, { ...context, display: { ...context.display, position } }, position, styles);
  adoptStyles(widget.host.shadowRoot as ShadowRoot, '[data-view]{width:100%!important}');
  return bar;
}
