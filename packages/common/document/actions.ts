import type { Action, NodeProps } from './types';

export const clickActions = (props: NodeProps): Action[] =>
  props.handlers?.flatMap((handler) => (handler.type == 'CLICK' ? handler.actions : [])) ?? [];

export const isSubmitAction = ({ type }: Action): boolean => type == 'SUBSCRIBE_CONTACT' || type == 'REQUEST';
