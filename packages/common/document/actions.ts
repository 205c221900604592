import type { Action, ActionParams, NodeProps, WidgetNode } from './types';

export const clickActions = (props: NodeProps): Action[] =>
  props.handlers?.flatMap((handler) => (handler.type === 'CLICK' ? handler.actions : [])) ?? [];

export const isSubmitAction = ({ type }: Action): boolean => type === 'SUBSCRIBE_CONTACT' || type === 'REQUEST';

/** Where a GO_TO_VIEW on the view `from` points, before conditions have their say. */
export function targetView(
  views: WidgetNode[],
  from: number,
  { viewId, viewIndex, direction }: ActionParams = {},
): number {
  // A stored action may hold the id as a number.
  if (viewId) return views.findIndex(({ id }) => id === String(viewId));
  return viewIndex ?? from + (direction === 'back' ? -1 : 1);
}
