import type { WidgetNode } from '@claspo/common/document/types';
import { COLUMN, COLUMNS, CONTAINER } from '../state/columns';
import { stylesOf } from '../state/stylesOf';
import { flex, padding } from './css';
import type { Restyler } from './Restyler';
import { headingOf } from '../state/roles';

function asBlock(node: WidgetNode, look: Restyler): void {
  const { flexDirection, flexBasis } = stylesOf(node, look.manifests);
  const isRow = node.name === COLUMNS || flexDirection === 'row';
  look.note(node);
  if (node.name === COLUMN || flexBasis) look.style(node, 'host', flex(0, 'auto'));
  if (look.get(node, 'content,upright')) look.set(node, { 'content,upright': false });
  if (look.typeOf(node) === 'BUTTON') look.style(node, 'host', { width: 'auto', minHeight: '44px' });
  else if (look.get(node, 'control,name')) look.style(node, 'host', { width: 'auto' });
  if (isRow)
    look.style(node, 'host', { flexDirection: 'column', flexWrap: 'nowrap', alignItems: 'stretch', gap: '14px' });
  for (const child of node.children ?? []) asBlock(child, look);
}

/** Makes a card of a view that was designed as a bar. One that is no row is a card already. */
export function toCard(view: WidgetNode, look: Restyler, width: number): void {
  look.note(view);
  const isRow =
    view.name === COLUMNS || (view.name === CONTAINER && stylesOf(view, look.manifests).flexDirection === 'row');
  if (!isRow) return;
  asBlock(view, look);
  const inset = view.name === COLUMNS ? padding(16, 16) : padding(32, 32);
  look.style(view, 'host', { ...inset, width: `${width}px`, height: 'auto' });
  const heading = headingOf(view, look.manifests);
  if (heading) look.style(heading, 'text', { fontSize: '22px', lineHeight: '130%' });
}
