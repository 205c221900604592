import type { WidgetNode } from '@claspo/common/document/types';
import { walkNodes } from '@claspo/common/document/walk';
import { textOf } from '@popsmith/ui/textOf';
import { COLUMNS } from '../state/columns';
import { stylesOf } from '../state/stylesOf';
import { flex, padding } from './css';
import type { Restyler } from './Restyler';
import { isPicture } from '../state/roles';

/** These are in pixels. */
export const BOX_WIDTH = 380;
const WIDEST_BOX = 480;
const COLUMNS_WIDTH = 680;
const WIDEST_PADDING = 24;

/** Narrows a view that would cover much of the page from its corner. Its columns stack, as they do on a phone. */
export function toBox(view: WidgetNode, look: Restyler): void {
  const pixels = (node: WidgetNode, key: string): number => parseFloat(textOf(stylesOf(node, look.manifests)[key]));
  if ((pixels(view, 'width') || (view.name === COLUMNS ? COLUMNS_WIDTH : 0)) <= WIDEST_BOX) return;

  look.style(view, 'host', { width: `${BOX_WIDTH}px`, minWidth: null, height: 'auto', minHeight: null });
  for (const { node, ancestors } of walkNodes([view])) {
    if (pixels(node, 'paddingLeft') > WIDEST_PADDING) look.style(node, 'host', padding(WIDEST_PADDING, WIDEST_PADDING));
    if (pixels(node, 'width') > BOX_WIDTH) look.style(node, 'host', { width: '100%', minWidth: null });
    if (node.name === COLUMNS && look.get(node, 'isResponsive'))
      look.style(node, 'host', { flexDirection: 'column', alignItems: 'stretch' });
    const row = ancestors.at(-1);
    if (row?.name !== COLUMNS || !look.get(row, 'isResponsive')) continue;
    look.style(node, 'host', flex(0, 'auto'));
    if (pixels(node, 'minHeight')) look.style(node, 'host', { minHeight: null });
    if (isPicture(node, look.manifests))
      for (const picture of node.children?.length ? node.children : [node])
        look.style(picture, 'host', { height: '140px' });
  }
}
