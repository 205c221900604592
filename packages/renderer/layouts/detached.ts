import { createModal } from './createModal';
import type { LayoutFunction } from './types';

export const detached: LayoutFunction = (widget, context) => createModal(widget, context, true);
