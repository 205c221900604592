import { resolveProps } from '@claspo/common/document/resolveProps';
import type { WidgetNode } from '@claspo/common/document/types';
import type { Manifests } from '@claspo/common/manifest/types';
import { own } from '@claspo/common/utils/objects';
import { placeOf } from './nodeIndex';
import type { EditorState } from './types';

export const COLUMNS = 'SysColumnsComponent';
export const COLUMN = 'SysColumnComponent';
export const CONTAINER = 'SysContainerComponent';

/** The innermost row of columns that is the node or holds it. */
export function rowAround({ widget }: EditorState, nodeId: string | undefined): WidgetNode | undefined {
  const place = placeOf(widget, nodeId);
  return place && [...place.ancestors, place.node].findLast(({ name }) => name === COLUMNS);
}

export const sharesOf = (row: WidgetNode, manifests: Manifests): number[] =>
  (row.children ?? []).map((column) => Number(resolveProps(column, own(manifests, column.name)).content?.size) || 1);

const sumOf = (shares: number[]): number => shares.reduce((sum, share) => sum + share, 0);

export const inPercent = (shares: number[]): number[] => shares.map((share) => (share / sumOf(shares)) * 100);

/** No column gets less of the row, in per cent. It keeps every share within the pane's 1 to 12. */
export const NARROWEST = 10;
const NOTABLE = [25, 100 / 3, 50, 200 / 3, 75];
const SNAP = 1.5;

/** Where the edge after the column at `index` stands, in per cent of the row. */
export const edgeAt = (shares: number[], index: number): number => sumOf(inPercent(shares).slice(0, index + 1));

/** A dragged edge rests on halves, thirds and quarters, and otherwise on whole numbers. */
export const snapped = (percent: number): number =>
  NOTABLE.find((notable) => Math.abs(notable - percent) <= SNAP) ?? Math.round(percent);

/**
 * The shares after that edge has moved to `percent`; only its two columns change. The narrowest gets 1, as a column
 * that is added later does.
 */
export function withEdgeAt(shares: number[], index: number, percent: number): number[] {
  const widths = inPercent(shares);
  const pair = sumOf(widths.slice(index, index + 2));
  const least = Math.min(NARROWEST, pair / 2);
  const first = Math.min(Math.max(percent - sumOf(widths.slice(0, index)), least), pair - least);
  const moved = widths.toSpliced(index, 2, first, pair - first);
  return moved.map((width) => Math.round((width / Math.min(...moved)) * 1000) / 1000);
}
