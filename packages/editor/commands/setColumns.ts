import type { WidgetNode } from '@claspo/common/document/types';
import type { Manifests } from '@claspo/common/manifest/types';
import { own } from '@claspo/common/utils/objects';
import { clone } from '../state/clone';
import { COLUMN, CONTAINER } from '../state/columns';
import { createNode } from '../state/createNode';
import { isLocked } from '../state/locks';
import { hasBackground } from '../state/stylesOf';
import type { Command } from '../state/types';
import { locate, snapshot } from './locate';
import { writeProp } from './writeProp';

/** What a picture that was a column's background is left with, once no row gives it a height. */
const PICTURE_HEIGHT = '120px';

/** The columns that go when only `count` stay: blank ones first, and otherwise the last. */
function leaving(columns: WidgetNode[], count: number, manifests: Manifests): WidgetNode[] {
  const isBlank = (column: WidgetNode): boolean => !column.children?.length && !hasBackground(column, manifests);
  const lastFirst = columns.toReversed();
  return [...new Set([...lastFirst.filter(isBlank), ...lastFirst])].slice(0, Math.max(columns.length - count, 0));
}

/** Whether a lock keeps the row from having these shares. */
export function areColumnsLocked(row: WidgetNode, count: number, manifests: Manifests): boolean {
  const columns = row.children ?? [];
  const isFixed = ({ builder }: WidgetNode): boolean => isLocked({ id: '', name: '', builder }, 'remove');
  return (
    isLocked(row, 'edit') ||
    columns.some((column) => isLocked(column, 'edit') || isLocked(column, 'resize')) ||
    leaving(columns, count, manifests).some((column) => isFixed(column) || isLocked(column, 'move'))
  );
}

/** What a column leaves behind. One with a background, or that is not always shown, lives on as a container. */
function contentOf(column: WidgetNode, manifests: Manifests): WidgetNode[] {
  const children = column.children ?? [];
  const { conditions, hiddenOn } = column.props ?? {};
  const isNeeded = hasBackground(column, manifests) || (children.length && (conditions?.length || hiddenOn));
  if (!isNeeded || !own(manifests, CONTAINER)) return children;
  const container = clone({ ...column, name: CONTAINER });
  delete container.props?.content;
  if (!children.length)
    writeProp(container, own(manifests, CONTAINER), 'styles,[element=host],styleAttributes,minHeight', PICTURE_HEIGHT);
  return [container];
}

/** Gives a row one column for each share. The content of a column that goes joins its neighbour. */
export const setColumns = (rowId: string, shares: number[]): Command => ({
  name: 'setColumns',
  apply(draft, manifests) {
    const row = locate(draft, rowId)?.node;
    if (!row || !shares.length || areColumnsLocked(snapshot(row), shares.length, manifests)) return;
    row.children ??= [];
    const columns = row.children;
    for (const column of leaving(snapshot(columns), shares.length, manifests)) {
      const at = columns.findIndex(({ id }) => id === column.id);
      const content = contentOf(snapshot(columns[at] as WidgetNode), manifests);
      columns.splice(at, 1);
      const neighbour = columns[Math.max(at - 1, 0)] as WidgetNode;
      if (content.length) neighbour.children = [...(neighbour.children ?? []), ...content];
    }
    while (columns.length < shares.length) columns.push(createNode({ name: COLUMN }, manifests));
    columns.forEach((column, at) => writeProp(column, own(manifests, column.name), 'content,size', shares[at]));
  },
});
