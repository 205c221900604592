import { isSubmitAction } from '@claspo/common/document/actions';
import type { Action, Handler } from '@claspo/common/document/types';

/** Actions as a marketer thinks of them. */
export type Kind = 'submit' | 'next' | 'back' | 'view' | 'link' | 'reset' | 'close';

export function kindOf(action: Action): Kind | undefined {
  const { type, params } = action;
  if (isSubmitAction(action)) return 'submit';
  if (type === 'OPEN_LINK') return 'link';
  if (type === 'RESET_FORM') return 'reset';
  if (type === 'CLOSE_WIDGET') return 'close';
  if (type !== 'GO_TO_VIEW') return undefined;
  if (params?.viewId || params?.viewIndex != null) return 'view';
  return params?.direction === 'back' ? 'back' : 'next';
}

/** `next` is the view after the button's own, where a new action most likely leads. */
export function newAction(kind: Kind, viewIds: string[], next: number): Action {
  switch (kind) {
    case 'submit':
      return { type: 'SUBSCRIBE_CONTACT', params: viewIds[next] ? { viewIndexOnSuccess: next } : {} };
    case 'view':
      return { type: 'GO_TO_VIEW', params: { viewId: viewIds[next] ?? viewIds[0] } };
    case 'link':
      return { type: 'OPEN_LINK', params: { url: '', newTab: true } };
    case 'reset':
      return { type: 'RESET_FORM' };
    case 'close':
      return { type: 'CLOSE_WIDGET' };
    default:
      return { type: 'GO_TO_VIEW', params: { direction: kind } };
  }
}

/** The handlers, with the one at `index` holding `actions`. Its other keys, and other handlers, stay. */
export function withActions(handlers: Handler[], index: number, actions: Action[]): Handler[] {
  if (!actions.length) return handlers.toSpliced(index, 1);
  // The type is written out for projects, whose tsconfig takes every index to hold a handler.
  const handler: Partial<Handler> | undefined = handlers[index];
  return handlers.toSpliced(index, 1, { type: 'CLICK', ...handler, actions });
}
