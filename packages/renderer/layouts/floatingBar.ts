import { adoptStyles } from '@claspo/common/dom/adoptStyles';
import { createFloating } from './createFloating';
import styles from './floatingBar.css';
import type { LayoutFunction } from './types';

export const floatingBar: LayoutFunction = (widget, context) => {
  const position = context.display.position?.startsWith('bottom') ? 'bottom' : 'top';
  const bar = createFloating(widget, { ...context, display: { ...context.display, position } }, position, styles);
  adoptStyles(widget.host.shadowRoot as ShadowRoot, '[data-view]{width:100%!important}');
  return bar;
};
