import { clickActions, isSubmitAction } from '../document/actions';
import type { Action, NodeProps } from '../document/types';

export const goesOnWhenPicked = ({ content, control }: NodeProps): boolean => !!(content?.nextOnPick && control);

/**
 * The move that a pick adds to a view, given the props of all its nodes. A view that sends gets none, since going on
 * would pass its button and lose the lead.
 */
export const pickActions = (view: NodeProps[]): Action[] =>
  view.some(goesOnWhenPicked) && !view.flatMap(clickActions).some(isSubmitAction) ? [{ type: 'GO_TO_VIEW' }] : [];
