import { createFloating } from './createFloating';
import type { LayoutFunction } from './types';

export const floatingBox: LayoutFunction = (widget, context) => createFloating(widget, context, 'bottom-right');
