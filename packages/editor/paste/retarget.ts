import { clickActions, isSubmitAction } from '@claspo/common/document/actions';
import { getAtPath, setAtPath } from '@claspo/common/document/propPath';
import type { Action, ActionParams, WidgetNode } from '@claspo/common/document/types';
import { walkNodes } from '@claspo/common/document/walk';
import type { ClipSource } from '../state/clip';
import type { EditorState } from '../state/types';
import { indexTargets } from '../state/viewTargets';

const AFTER_SENDING = ['viewIndexOnSuccess', 'viewIndexOnSubscribed', 'viewIndexOnError'] as const;

/** Where this widget's own form leads once it is sent; without one, to the next view. */
function afterSending({ widget }: EditorState, here: number): ActionParams {
  const { views } = widget.document;
  const sending = [...walkNodes([...views.slice(here), ...views.slice(0, here)])]
    .flatMap(({ node }) => clickActions(node.props ?? {}))
    .find((action) => isSubmitAction(action) && action.params?.viewIndexOnSuccess != null);
  const params = sending?.params ?? { viewIndexOnSuccess: here + 1 };
  const leadsOn = (key: (typeof AFTER_SENDING)[number]): boolean => params[key] !== here && !!views[params[key] ?? -1];
  return Object.fromEntries(AFTER_SENDING.filter(leadsOn).map((key) => [key, params[key]]));
}

/** The same action in terms of this widget's views, or none where there is no view to go to. */
function localAction(action: Action, source: ClipSource, state: EditorState): Action[] {
  const { views } = state.widget.document;
  const here = views.findIndex(({ id }) => id === state.viewId);
  const { viewId, viewIndex, direction, ...params } = action.params ?? {};
  if (isSubmitAction(action)) {
    for (const key of AFTER_SENDING) Reflect.deleteProperty(params, key);
    return [{ ...action, params: { ...params, ...afterSending(state, here) } }];
  }
  if (action.type !== 'GO_TO_VIEW') return [action];
  const target = viewId ? source.viewIds.indexOf(String(viewId)) : viewIndex;
  const goesBack = target == null ? direction === 'back' : target < source.viewIndex;
  const canGo = !!views[here + (goesBack ? -1 : 1)];
  return canGo ? [{ ...action, params: { ...params, direction: goesBack ? 'back' : 'next' } }] : [];
}

/** Points a node from another widget at this one's views. Answers whether an action had to go. */
export function retargetForeign(node: WidgetNode, source: ClipSource, state: EditorState): boolean {
  const { props = {} } = node;
  const count = clickActions(props).length;
  for (const handler of props.handlers ?? [])
    handler.actions = handler.actions.flatMap((action) => localAction(action, source, state));
  for (const { path } of indexTargets(node, state.manifests))
    if (path[0] !== 'handlers' && getAtPath(props, path) != null) setAtPath(props, path, null);
  return clickActions(props).length < count;
}

/** Views may have moved or gone since the node was copied from this same widget. */
export function retargetOwn(node: WidgetNode, source: ClipSource, { widget, manifests }: EditorState): void {
  for (const { path, index } of indexTargets(node, manifests)) {
    const now = widget.document.views.findIndex(({ id }) => id === source.viewIds[index]);
    if (node.props && now >= 0 && getAtPath(node.props, path) != null) setAtPath(node.props, path, now);
  }
}
